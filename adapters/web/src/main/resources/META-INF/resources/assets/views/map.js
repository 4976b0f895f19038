import { empty, h } from '../lib/dom.js';
import { vehicleName } from '../lib/drawing.js';
import * as L from '../lib/leaflet.js';
import { legPath } from '../lib/motion.js';
import { MAX_NUMBERED, stopMarkers, vehicleMarkers } from './markers.js';

const FIT = { padding: [28, 28], maxZoom: 16, animate: false };
// Counts of stops. Above the first, lines are thin; above the second, they would fill the map.
const BUSY = MAX_NUMBERED;
const CROWDED = 3000;

/**
 * Leaflet reads a string as markup, so every label reaches it as an element.
 * @param {import('../lib/drawing.js').Drawing} drawing
 * @param {import('./findings.js').PlacedFinding[]} findings
 * @param {import('../lib/focus.js').Focus} focus
 */
export function routeMap({ used: routes, tiles }, findings, focus, signal) {
  const paths = new Map(routes.map((route) => [route, pathsOf(route)]));
  const boundsOf = (some) => L.latLngBounds(some.flatMap((route) => paths.get(route).flat()));
  const whole = boundsOf(routes);
  if (!whole.isValid()) {
    return h('section', { class: 'card no-map', 'aria-label': 'Map' },
      h('h2', {}, 'No map'),
      empty('This plan has no positions. Store it with a request that has locations, or ask the solver for polylines.'));
  }

  const stopCount = routes.reduce((sum, route) => sum + route.stops.length, 0);
  const crowded = stopCount > CROWDED && routes.length > 1;
  const element = h('div', { class: 'map' });
  let map;
  // Leaflet measures its element, which must be on the page first.
  const resizing = new ResizeObserver(() => (map ? map.invalidateSize() : draw()));
  resizing.observe(element);
  signal.addEventListener('abort', () => {
    resizing.disconnect();
    map?.remove();
  });

  function draw() {
    map = L.map(element, { renderer: L.canvas({ tolerance: 4 }), maxZoom: 19, zoomSnap: tiles ? 1 : 0.25 });
    map.attributionControl.setPrefix(false);
    map.fitBounds(whole, FIT);
    L.control.scale({ imperial: false }).addTo(map);
    if (tiles) L.tileLayer(tiles.url, { maxZoom: 19, attribution: credit(tiles.attribution) }).addTo(map);
    if (!crowded) routes.forEach(drawLine);
    stopMarkers(map, routes, findings, focus);
    vehicleMarkers(map, routes, focus);
    followChoice();
  }

  function drawLine(route) {
    const look = stopCount > BUSY ? { weight: 1.5, opacity: 0.6 } : { weight: 3, opacity: 0.85 };
    L.polyline(paths.get(route), { color: route.color, ...look })
      .bindTooltip(() => h('b', {}, vehicleName(route)), { sticky: true })
      .on('click', () => focus.choose(route))
      .addTo(map);
  }

  /** The chosen route has a layer of its own, over the others, which CSS fades without drawing them again. */
  function followChoice() {
    map.createPane('chosen');
    const line = L.polyline([], { renderer: L.svg({ pane: 'chosen' }), weight: stopCount > BUSY ? 2.5 : 4, interactive: false });
    let shown;
    const follow = () => {
      const { route, stop } = focus;
      if (route !== shown) {
        element.classList.toggle('narrowed', route !== undefined);
        line.setLatLngs(paths.get(route) ?? []).setStyle({ color: route?.color }).addTo(map);
        const bounds = route ? boundsOf([route]) : whole;
        if (bounds.isValid() && (stopCount > BUSY || !map.getBounds().contains(bounds))) map.fitBounds(bounds, FIT);
        shown = route;
      }
      if (route?.stops[stop]?.place) map.panInside(route.stops[stop].place, FIT);
    };
    focus.on('choice', follow);
    follow();
  }

  const straight = routes.every((route) => route.line.length === 0 && route.legs.every((leg) => leg.path.length === 0));
  const notes = [
    crowded && 'Choose a vehicle to see its route.',
    stopCount > BUSY && 'Zoom in for stop numbers.',
    straight && 'Lines are straight: the plan has no polylines.',
  ].filter(Boolean);
  return h('section', { class: 'card map-card', 'aria-label': 'Map' },
    element, notes.length > 0 && h('p', { class: 'map-note' }, notes.join(' ')));
}

function pathsOf(route) {
  return route.line.length ? [route.line] : route.legs.map((_, index) => legPath(route, index)).filter((path) => path.length > 0);
}

function credit(text) {
  const href = text.includes('OpenStreetMap') && 'https://www.openstreetmap.org/copyright';
  return h(href ? 'a' : 'span', { href }, text).outerHTML;
}
