import { empty, h } from '../lib/dom.js';
import { vehicleName } from '../lib/drawing.js';
import * as L from '../lib/leaflet.js';
import { legPath } from '../lib/motion.js';
import { stopMarkers, vehicleMarkers } from './markers.js';

const FIT = { padding: [28, 28], maxZoom: 16, animate: false };
const MANY_ROUTES = 20;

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
    const lines = new Map(routes.map((route) => [route, line(route)]));
    stopMarkers(map, routes, findings, focus);
    vehicleMarkers(map, routes, focus);

    let shown;
    const follow = () => {
      const { route, stop } = focus;
      if (route !== shown) {
        lines.forEach((drawn, other) => drawn.setStyle(lineStyle(other)));
        lines.get(route)?.bringToFront();
        const bounds = route ? boundsOf([route]) : whole;
        if (bounds.isValid() && (routes.length > MANY_ROUTES || !map.getBounds().contains(bounds))) map.fitBounds(bounds, FIT);
        shown = route;
      }
      if (route?.stops[stop]?.place) map.panInside(route.stops[stop].place, FIT);
    };
    focus.on('choice', follow);
    follow();
  }

  function line(route) {
    return L.polyline(paths.get(route).filter((path) => path.length > 0), lineStyle(route))
      .bindTooltip(() => h('b', {}, vehicleName(route)), { sticky: true })
      .on('click', () => focus.choose(route))
      .addTo(map);
  }

  function lineStyle(route) {
    const usual = routes.length > MANY_ROUTES ? { weight: 1.25, opacity: 0.45 } : { weight: 3, opacity: 0.85 };
    const emphasis = focus.route === route ? { weight: 4, opacity: 1 } : { opacity: usual.opacity / 3 };
    return { color: route.color, ...usual, ...(focus.route && emphasis) };
  }

  const straight = routes.every((route) => route.line.length === 0 && route.legs.every((leg) => leg.path.length === 0));
  return h('section', { class: 'card map-card', 'aria-label': 'Map' },
    element, straight && h('p', { class: 'map-note' }, 'Straight lines: the plan has no roads'));
}

function pathsOf(route) {
  return route.line.length ? [route.line] : route.legs.map((leg, index) => legPath(route, index));
}

function credit(text) {
  const href = text.includes('OpenStreetMap') && 'https://www.openstreetmap.org/copyright';
  return h(href ? 'a' : 'span', { href }, text).outerHTML;
}
