import { metersOf } from './drawing.js';
import { indexAt, sum } from './lists.js';

/**
 * The leg's polyline, or else a straight line between those of its ends that are known.
 * @param {Route} route
 * @param {number} index
 */
export function legPath(route, index) {
  if (route.legs[index].path.length > 0) return route.legs[index].path;
  const from = index === 0 ? route.origin : (route.stops[index - 1].departure ?? route.stops[index - 1].place);
  const to = index === route.stops.length ? route.destination : route.stops[index].place;
  return [from, to].filter((place) => place !== undefined);
}

/**
 * Where the plan puts the vehicle, at a steady speed along each leg. Nowhere before its start and after its end.
 * @param {Route} route
 * @param {number} time
 */
export function placeAt(route, time) {
  const { segments, stops, legs, line } = route;
  if (time < route.start || time > route.end || segments.length === 0) return undefined;
  const current = Math.min(indexAt(segments, time), segments.length - 1);
  const { kind, index } = segments[current];
  if (kind === 'visit' && stops[index].place) return stops[index].place;

  const driven = kind === 'visit' ? 1 : shareDriven(segments, current, time);
  if (legs[index].path.length > 0 || line.length === 0) return along(legPath(route, index), driven);
  const metersBehind = metersOf(legs.slice(0, index)) + legs[index].meters * driven;
  return along(line, metersBehind / metersOf(legs) || 0);
}

/**
 * Good for comparing short distances.
 * @param {Place} from
 * @param {Place} to
 */
export function degreesApart([latitude, longitude], [otherLatitude, otherLongitude]) {
  return Math.hypot(otherLatitude - latitude, (otherLongitude - longitude) * Math.cos((latitude * Math.PI) / 180));
}

/**
 * A break may cut a leg's travel into several segments.
 * @param {Segment[]} segments
 * @param {number} current the index of one of the leg's segments
 * @param {number} time
 */
function shareDriven(segments, current, time) {
  let first = current;
  let last = current;
  while (first > 0 && segments[first - 1].kind !== 'visit') first--;
  while (last + 1 < segments.length && segments[last + 1].kind !== 'visit') last++;
  const travels = segments.slice(first, last + 1).filter(({ kind }) => kind === 'travel');
  const all = sum(travels, ({ start, end }) => end - start);
  const done = sum(travels, ({ start, end }) => Math.max(0, Math.min(time, end) - start));
  return all ? done / all : 1;
}

/**
 * @param {Place[]} path
 * @param {number} fraction of its length
 * @returns {Place | undefined}
 */
function along(path, fraction) {
  const lengths = path.slice(1).map((to, i) => degreesApart(path[i], to));
  let left = fraction * sum(lengths, (length) => length);
  for (const [i, length] of lengths.entries()) {
    if (left < length) return between(path[i], path[i + 1], left / length);
    left -= length;
  }
  return path.at(-1);
}

/**
 * @param {Place} from
 * @param {Place} to
 * @param {number} fraction
 * @returns {Place}
 */
function between(from, to, fraction) {
  return [from[0] + (to[0] - from[0]) * fraction, from[1] + (to[1] - from[1]) * fraction];
}

/**
 * The lines that the map draws for a route.
 * @param {Route} route
 */
export function pathsOf(route) {
  if (route.line.length > 0) return [route.line];
  return route.legs.map((_, index) => legPath(route, index)).filter((path) => path.length > 0);
}
