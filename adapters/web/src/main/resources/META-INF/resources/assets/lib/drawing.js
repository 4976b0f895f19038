import { get } from './api.js';

/**
 * Times are milliseconds since 1970, durations milliseconds, and load amounts strings.
 *
 * @typedef {[latitude: number, longitude: number]} Place
 * @typedef {{kind: string, index: number, start: number, end: number, shortfall?: number}} Segment
 *   `index` is of the stop for a visit, and otherwise of the leg
 * @typedef {{start?: number, end?: number, softStart?: number, softEnd?: number}} TimeWindow
 * @typedef {{shipmentIndex: number, label: string, visitLabel: string, pickup: boolean, start: number, end: number,
 *   place?: Place, windows: TimeWindow[]}} Stop
 * @typedef {{meters: number, travel: number, path: Place[], loads: Record<string, string>}} Leg
 *   leg i leads to stop i, and the last one to the route's end
 *
 * @typedef {object} Route an unused one has only the fields up to `used`
 * @property {string} id
 * @property {number} vehicleIndex
 * @property {string} label
 * @property {boolean} used
 * @property {string} color
 * @property {number} start
 * @property {number} end
 * @property {Place} [origin]
 * @property {Place} [destination]
 * @property {Place[]} line the whole route's polyline, if it has one
 * @property {Segment[]} segments
 * @property {Stop[]} stops
 * @property {Leg[]} legs
 * @property {Record<string, string>} capacity
 * @property {Record<string, number>} costs
 * @property {number} totalCost
 *
 * @typedef {{routes: Route[], used: Route[], start: number, end: number, skipped?: object[],
 *   tiles?: {url: string, attribution: string}}} Drawing
 */

// Each is dark enough for white text.
const COLORS = ['#2563eb', '#c8470e', '#0a8058', '#9333ea', '#c2255c', '#0b7590', '#8a6d00', '#5f6b7c', '#4d7c0f'];

/** @returns {Promise<Drawing>} */
export async function loadDrawing(path) {
  const drawing = await get(path);
  const used = drawing.routes.filter((route) => route.used);
  used.forEach((route, i) => (route.color = COLORS[i % COLORS.length]));
  const start = used.reduce((earliest, route) => Math.min(earliest, route.start), Infinity);
  const end = used.reduce((latest, route) => Math.max(latest, route.end), -Infinity);
  return { ...drawing, used, start, end };
}

export const planName = (plan) => plan.name || `Unnamed plan ${plan.id.slice(-6)}`;
export const vehicleName = (route) => route.label || `Vehicle ${route.vehicleIndex}`;
export const shipmentName = (stop) => stop.label || `Shipment ${stop.shipmentIndex}`;
export const stopKind = (stop) => (stop.pickup ? 'Pickup' : 'Delivery');

/** The index of the first of the consecutive spans that ends after the time, or their number if none does. */
export function indexAt(spans, time) {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].end > time) high = middle;
    else low = middle + 1;
  }
  return low;
}
