import { lookOf } from '../../lib/drawing.js';
import * as h from '../../lib/html.js';
import { placeAt } from '../../lib/motion.js';
import { vehicleName } from '../../lib/names.js';
import { MAX_NAMED_VEHICLES } from './density.js';
import { LEVELS, marker } from './marker.js';

/** Each vehicle that is under way at the page's time. Of a large fleet, a chosen one shows alone. */
export class VehicleMarkers {
  #map;
  /** @type {Map<Route, L.Marker>} */
  #markers = new Map();

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
  }

  /** @param {Scene} scene */
  show({ drawing, route: chosen, playhead: { time } }) {
    const few = drawing.used.length <= MAX_NAMED_VEHICLES;
    const before = this.#markers;
    this.#markers = new Map();
    for (const route of few || !chosen ? drawing.used : [chosen]) {
      const place = time !== undefined && placeAt(route, time);
      if (place) this.#markers.set(route, before.get(route)?.setLatLng(place) ?? this.#add(route, place, few));
    }
    before.forEach((stale, route) => this.#markers.has(route) || stale.remove());
  }

  /**
   * @param {Route} route
   * @param {Place} place
   * @param {boolean} isNamed
   */
  #add(route, place, isNamed) {
    const face = h.toElement(h.div({ class: 'vehicle', style: lookOf(route) }, isNamed && h.span(vehicleName(route))));
    return marker(place, face, { interactive: false, zIndexOffset: LEVELS.vehicle }).addTo(this.#map);
  }
}
