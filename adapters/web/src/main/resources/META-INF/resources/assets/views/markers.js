import { h } from '../lib/dom.js';
import { vehicleName } from '../lib/drawing.js';
import * as L from '../lib/leaflet.js';
import { placeAt } from '../lib/motion.js';
import { segmentDetails } from './details.js';

// More would hide each other, and the map.
export const MAX_NUMBERED = 150;
const MAX_NAMED = 12;

/** The timeline is the keyboard's way to a stop, so markers stay out of the tab order. */
function marker(place, content, options) {
  return L.marker(place, { icon: L.divIcon({ html: content, className: 'marker', iconSize: [0, 0] }), keyboard: false, ...options });
}

/** Numbers the stops in view while they are few, or else the chosen route's. The rest are dots. */
export function stopMarkers(map, routes, findings, focus) {
  const stops = routes.flatMap((route) => route.stops.flatMap(({ place }, index) => (place ? { route, index, place } : [])));
  const flagged = new Set(findings.filter(({ severity }) => severity === 'VIOLATION').map(({ route, stop }) => route?.stops[stop]));
  const numbered = new Map();
  const details = ({ route, index }) => h('div', {}, segmentDetails(route, { ...route.stops[index], kind: 'visit', index }));
  const wire = (layer, stop) =>
    layer.bindTooltip(() => details(stop), { direction: 'top', offset: [0, -10] }).on('click', () => focus.choose(stop.route, stop.index));

  const terminals = new Map(routes.flatMap(({ origin, destination }) => [origin, destination]).filter(Boolean).map((place) => [String(place), place]));
  if (terminals.size <= MAX_NAMED) {
    terminals.forEach((place) => marker(place, h('div', { class: 'depot', title: 'Start or end' }), { zIndexOffset: -1000 }).addTo(map));
  }
  if (stops.length > MAX_NUMBERED) {
    const dot = { radius: stops.length > 20 * MAX_NUMBERED ? 1.5 : 2.5, stroke: false, fillOpacity: 0.85 };
    stops.forEach((stop) => wire(L.circleMarker(stop.place, { ...dot, fillColor: stop.route.color }), stop).addTo(map));
  }

  function number() {
    const bounds = map.getBounds();
    const inView = stops.filter(({ place }) => bounds.contains(place));
    const choices = [inView, inView.filter(({ route }) => route === focus.route), inView.filter(({ route, index }) => focus.isOn(route, index))];
    const wanted = new Set(choices.find((choice) => choice.length <= MAX_NUMBERED));
    numbered.forEach((pin, stop) => {
      if (wanted.has(stop)) return;
      pin.remove();
      numbered.delete(stop);
    });
    wanted.forEach((stop) => {
      const { route, index, place } = stop;
      if (!numbered.has(stop)) {
        const pin = h('div', { class: `pin${flagged.has(route.stops[index]) ? ' flagged' : ''}`, style: { '--route': route.color } }, index + 1);
        numbered.set(stop, wire(marker(place, pin), stop).addTo(map));
      }
      const chosen = focus.isOn(route, index);
      const { classList } = numbered.get(stop).setZIndexOffset(chosen ? 3000 : 1000 * (route === focus.route)).getElement().firstChild;
      classList.toggle('chosen', chosen);
      classList.toggle('faded', focus.route !== undefined && focus.route !== route);
    });
  }

  focus.on('choice', number);
  map.on('moveend', number);
  number();
}

/** Shows each vehicle that is under way at the page's time. */
export function vehicleMarkers(map, routes, focus) {
  const markers = new Map();

  function move() {
    for (const route of routes) {
      const place = focus.time === undefined ? undefined : placeAt(route, focus.time);
      const wanted = place && (routes.length <= MAX_NAMED || !focus.route || focus.route === route);
      if (!wanted) {
        markers.get(route)?.remove();
      } else if (markers.has(route)) {
        markers.get(route).setLatLng(place).addTo(map);
      } else {
        const name = routes.length <= MAX_NAMED && h('span', {}, vehicleName(route));
        const flag = h('div', { class: 'vehicle', style: { '--route': route.color } }, name);
        markers.set(route, marker(place, flag, { interactive: false, zIndexOffset: 2000 }).addTo(map));
      }
    }
  }

  focus.on('time', move);
  focus.on('choice', move);
  move();
}
