import * as L from '../../lib/leaflet.js';
import { pathsOf } from '../../lib/motion.js';

/** @param {Route[]} routes */
export function boundsOf(routes) {
  return L.latLngBounds(routes.flatMap(pathsOf).flat());
}

/** @param {Route} route */
export function isStraight({ line, legs }) {
  return line.length === 0 && legs.every(({ path }) => path.length === 0);
}
