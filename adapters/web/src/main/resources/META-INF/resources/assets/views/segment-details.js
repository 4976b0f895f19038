import * as h from '../lib/html.js';
import { stopKind, stopTitle, vehicleName, windowText, words } from '../lib/names.js';
import { clockSpan } from '../lib/time.js';
import { distance, duration } from '../lib/units.js';

/**
 * What a tooltip says of a segment.
 * @param {Route} route
 * @param {Segment} segment
 */
export function segmentDetails(route, segment) {
  const { kind, index, start, end, shortfall = 0 } = segment;
  return h.div(
    h.b(kind === 'visit' ? stopTitle(route, index) : words(kind)),
    h.div(`${vehicleName(route)} · ${clockSpan(segment, route.start)} · ${duration(end - start)}`),
    kind === 'visit' && h.div(visitText(route, index)),
    kind === 'travel' && h.div(travelText(route, index)),
    shortfall > 0 && h.div(`▲ ${duration(shortfall)} short of time`),
  );
}

/**
 * @param {Route} route
 * @param {number} stop
 */
function visitText(route, stop) {
  const windows = windowText(route, stop);
  return stopKind(route.stops[stop]) + (windows && ` · window ${windows}`);
}

/**
 * @param {Route} route
 * @param {number} leg
 */
function travelText(route, leg) {
  const goal = leg < route.stops.length ? stopTitle(route, leg) : "the route's end";
  return `${distance(route.legs[leg].meters)} to ${goal}`;
}
