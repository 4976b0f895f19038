import { namesIn, toDrawing } from '../lib/drawing.js';
import { placeFindings } from '../lib/findings.js';
import { pathsOf } from '../lib/motion.js';
import { MINUTE } from '../lib/units.js';

// So that the timeline's scale stays as it is while vans grow a little later.
const ROUND_SPAN = 30 * MINUTE;

/**
 * Each route as it is shown, for as long as what it was made of is. Views skip a route that is the very same.
 * @type {WeakMap<Route, Route>}
 */
const shown = new WeakMap();

/**
 * The forecasts lie over the stored routes, and what the unsaved steps change lies over both.
 * @param {Pick<Api.Plan, 'revision' | 'findings'>} plan
 * @param {DrawingData} stored
 * @param {Route[]} forecasts
 * @param {Preview} [preview]
 * @returns {Picture}
 */
export function pictureOf(plan, stored, forecasts, preview) {
  const routes = new Map(stored.routes.map((route) => [route.id, route]));
  for (const route of forecasts) routes.set(route.id, over(routes.get(route.id), route, withLineOf));
  for (const route of preview?.routes ?? [])
    routes.set(route.id, route.used ? over(routes.get(route.id), route, withBaselineOf) : route);

  const drawing = toDrawing({ ...stored, routes: [...routes.values()], choices: preview?.choices ?? stored.choices });
  drawing.start = Math.floor(drawing.start / ROUND_SPAN) * ROUND_SPAN;
  drawing.end = Math.ceil(drawing.end / ROUND_SPAN) * ROUND_SPAN;
  const isFollowed = forecasts.length > 0;
  const violations = isFollowed
    ? drawing.used.flatMap((route) => placeFindings(route.day?.violations ?? [], drawing, route))
    : placeFindings(preview?.violations ?? plan.findings.filter(({ severity }) => severity === 'VIOLATION'), drawing);
  return {
    revision: plan.revision,
    drawing,
    isFollowed,
    violations,
    names: namesIn(drawing),
    refs: preview?.refs ?? {},
  };
}

/**
 * @param {Route | UnusedRoute | undefined} below
 * @param {Route} route
 * @param {(below: Route, route: Route) => Route} combine
 */
function over(below, route, combine) {
  const combined = shown.get(route) ?? (below?.used ? combine(below, route) : route);
  shown.set(route, combined);
  return combined;
}

/**
 * A forecast comes without polylines, as it is fetched again and again.
 * @param {Route} planned
 * @param {Route} forecast
 */
function withLineOf(planned, forecast) {
  const hasRoads = planned.line.length > 0 || planned.legs.some(({ path }) => path.length > 0);
  return hasRoads ? { ...forecast, line: pathsOf(planned).flat() } : forecast;
}

/**
 * A van stays as late as it is until the change is saved, and is still held against the plan that its day began with.
 * @param {Route} live
 * @param {Route} changed
 */
function withBaselineOf(live, changed) {
  if (!live.day || !changed.day) return changed;
  const { delay, planned, plannedStops } = live.day;
  return { ...changed, day: { ...changed.day, delay, planned, plannedStops } };
}
