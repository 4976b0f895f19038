import { namesIn } from './drawing.js';

/**
 * Ties findings to the used route and the stop that their subjects name. A leg's finding goes to the stop it leads to.
 * @param {Api.Finding[]} findings
 * @param {DrawingData} drawing
 * @param {Route | UnusedRoute} [only] the route that they were found in, unless they are the whole plan's
 * @returns {PlacedFinding[]}
 */
export function placeFindings(findings, drawing, only) {
  const names = namesIn(drawing);
  return findings.map((finding) => {
    const { kind, routeIndex = -1, index = Infinity } = finding.subject ?? {};
    const route = only ?? drawing.routes[routeIndex];
    if (!route?.used) return { ...finding, names };
    const isAtStop = (kind === 'VISIT' || kind === 'TRANSITION') && index < route.stops.length;
    return { ...finding, names, route, stop: isAtStop ? index : undefined };
  });
}

/**
 * For each route that has violations, the stops that they concern. Undefined stands for the route as a whole.
 * @param {PlacedFinding[]} findings
 */
export function flaggedStops(findings) {
  const violations = findings.filter(({ severity }) => severity === 'VIOLATION');
  const byRoute = [...Map.groupBy(violations, ({ route }) => route)];
  return new Map(byRoute.map(([route, its]) => [route, new Set(its.map(({ stop }) => stop))]));
}

/**
 * The findings of missed time windows, by their stop.
 * @param {PlacedFinding[]} findings
 */
export function missedWindows(findings) {
  const misses = findings.filter(isMissedWindow);
  return new Map(misses.map((miss) => [miss.stop, miss]));
}

/** @param {PlacedFinding} finding */
export function isMissedWindow({ code, stop }) {
  return code === 'TIME_WINDOW' && stop !== undefined;
}
