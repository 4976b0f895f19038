import { get } from './api.js';
import { greatest, least, sum } from './lists.js';

// Each is dark enough for white text.
const COLORS = ['#2563eb', '#c8470e', '#0a8058', '#9333ea', '#c2255c', '#0b7590', '#8a6d00', '#5f6b7c', '#4d7c0f'];
// A circle, a square, a leaf and an arch, for those who can't tell the colours apart.
const CORNERS = ['50%', '15%', '50% 8%', '50% 50% 8% 8%'];

/**
 * @param {`/ui/${'plans' | 'routes'}/${string}`} path
 * @returns {Promise<Drawing>}
 */
export async function loadDrawing(path) {
  return toDrawing(await get(path));
}

/**
 * @param {DrawingData} data
 * @returns {Drawing}
 */
export function toDrawing(data) {
  const used = data.routes.filter((route) => route.used);
  used.forEach((route, i) => {
    route.look = { '--route': COLORS[i % COLORS.length], '--corners': CORNERS[i % CORNERS.length] };
  });
  return { ...data, used, start: least(used, ({ start }) => start), end: greatest(used, ({ end }) => end) };
}

/** @param {Route} route */
export const colorOf = (route) => route.look['--route'];

/** @param {Leg[]} legs */
export const metersOf = (legs) => sum(legs, (leg) => leg.meters);

/** @param {Route[]} routes */
export const stopCount = (routes) => sum(routes, (route) => route.stops.length);
