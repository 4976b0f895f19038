import { colorOf } from '../../lib/drawing.js';
import * as h from '../../lib/html.js';
import * as L from '../../lib/leaflet.js';
import { legPath } from '../../lib/motion.js';
import { vehicleName } from '../../lib/names.js';
import { isBusy, isCrowded } from './density.js';

/** @param {Route[]} routes */
export function boundsOf(routes) {
  return L.latLngBounds(routes.flatMap(pathsOf).flat());
}

/** @param {Route} route */
export function isStraight({ line, legs }) {
  return line.length === 0 && legs.every(({ path }) => path.length === 0);
}

/**
 * @param {L.Map} map
 * @param {Scene} scene
 */
export function drawLines(map, scene) {
  const { drawing, focus } = scene;
  const stroke = isBusy(drawing.used) ? { weight: 1.5, opacity: 0.6 } : { weight: 3, opacity: 0.85 };
  for (const route of isCrowded(drawing.used) ? [] : drawing.used) {
    L.polyline(pathsOf(route), { color: colorOf(route), ...stroke })
      .bindTooltip(() => h.b(vehicleName(route)), { sticky: true })
      .on('click', () => focus.choose(route))
      .addTo(map);
  }
  drawChosenLine(map, stroke.weight + 1, scene);
}

/**
 * The chosen route has a layer of its own, over the others, which CSS fades without drawing them again.
 * @param {L.Map} map
 * @param {number} weight
 * @param {Scene} scene
 */
function drawChosenLine(map, weight, { focus }) {
  map.createPane('chosen');
  const line = L.polyline([], { renderer: L.svg({ pane: 'chosen' }), weight, interactive: false }).addTo(map);
  /** @type {Route | undefined} */
  let drawn;

  function follow() {
    if (focus.route === drawn) return;
    drawn = focus.route;
    map.getContainer().classList.toggle('narrowed', drawn !== undefined);
    line.setLatLngs(drawn ? pathsOf(drawn) : []);
    if (drawn) line.setStyle({ color: colorOf(drawn) });
  }

  focus.on('choice', follow);
  follow();
}

/** @param {Route} route */
function pathsOf(route) {
  if (route.line.length > 0) return [route.line];
  return route.legs.map((_, index) => legPath(route, index)).filter((path) => path.length > 0);
}
