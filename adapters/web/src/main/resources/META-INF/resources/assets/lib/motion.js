import { indexAt } from './drawing.js';

/** @typedef {import('./drawing.js').Route} Route */

/** The leg's polyline, or else a straight line between those of its ends that are known. */
export function legPath(route, index) {
  if (route.legs[index].path.length) return route.legs[index].path;
  const from = index === 0 ? route.origin : route.stops[index - 1].place;
  const to = index === route.stops.length ? route.destination : route.stops[index].place;
  return [from, to].filter(Boolean);
}

/**
 * Where the plan puts the vehicle, at a steady speed along each leg. Nowhere before its start and after its end.
 * @param {Route} route
 */
export function placeAt(route, time) {
  if (time < route.start || time > route.end || route.segments.length === 0) return undefined;
  const at = Math.min(indexAt(route.segments, time), route.segments.length - 1);
  const { kind, index } = route.segments[at];
  const stop = kind === 'visit' && route.stops[index].place;
  if (stop) return stop;
  const driven = kind === 'visit' ? 1 : shareDriven(route.segments, at, time);
  if (route.legs[index].path.length || route.line.length === 0) return along(legPath(route, index), driven);
  const meters = (legs) => legs.reduce((sum, leg) => sum + leg.meters, 0);
  const behind = meters(route.legs.slice(0, index)) + route.legs[index].meters * driven;
  return along(route.line, behind / meters(route.legs) || 0);
}

/** A break may cut a leg's travel into several segments. */
function shareDriven(segments, at, time) {
  let first = at;
  while (first > 0 && segments[first - 1].kind !== 'visit') first--;
  let [done, all] = [0, 0];
  for (let i = first; i < segments.length && segments[i].kind !== 'visit'; i++) {
    const { kind, start, end } = segments[i];
    if (kind === 'travel') {
      all += end - start;
      done += Math.max(0, Math.min(time, end) - start);
    }
  }
  return all ? done / all : 1;
}

function along(path, fraction) {
  const lengths = path.slice(1).map((to, i) => degreesApart(path[i], to));
  let left = fraction * lengths.reduce((sum, length) => sum + length, 0);
  for (const [i, length] of lengths.entries()) {
    if (left < length) return path[i].map((from, axis) => from + ((path[i + 1][axis] - from) * left) / length);
    left -= length;
  }
  return path.at(-1);
}

/** Good for comparing short distances. */
export function degreesApart([latitude, longitude], [otherLatitude, otherLongitude]) {
  return Math.hypot(otherLatitude - latitude, (otherLongitude - longitude) * Math.cos((latitude * Math.PI) / 180));
}
