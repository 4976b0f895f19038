import * as h from '../../lib/html.js';
import { placeAt } from '../../lib/motion.js';
import { vehicleName } from '../../lib/names.js';
import { MAX_NAMED_VEHICLES } from './density.js';
import { LEVELS, marker } from './marker.js';

/**
 * Shows each vehicle that is under way at the page's time. Of a large fleet, a chosen one shows alone.
 * @param {L.Map} map
 * @param {Scene} scene
 */
export function drawVehicles(map, { drawing: { used: routes }, focus }) {
  const few = routes.length <= MAX_NAMED_VEHICLES;
  /** @type {Map<Route, L.Marker>} */
  const markers = new Map();

  /**
   * @param {Route} route
   * @param {Place} place
   */
  function newMarker(route, place) {
    const face = h.div({ class: 'vehicle', style: route.look }, few && h.span(vehicleName(route)));
    const made = marker(place, face, { interactive: false, zIndexOffset: LEVELS.vehicle });
    markers.set(route, made);
    return made;
  }

  function move() {
    for (const route of routes) {
      const wanted = few || focus.route === undefined || focus.route === route;
      const place = wanted && focus.time !== undefined && placeAt(route, focus.time);
      if (place) (markers.get(route) ?? newMarker(route, place)).setLatLng(place).addTo(map);
      else markers.get(route)?.remove();
    }
  }

  focus.on('time', move);
  focus.on('choice', move);
  move();
}
