// The service says how each stop stands. Only what it hasn't heard yet is worked out here, by the same rules.

/** @type {Api.StopState[]} */
const GIVEN_UP = ['FAILED', 'SKIPPED'];

/**
 * The day as the driver has told it.
 * @param {Driver.Route} route
 * @param {Driver.Errand[]} waiting
 * @returns {Driver.Day}
 */
export function dayOf(route, waiting) {
  const retracted = new Set(waiting.filter(({ report }) => !report).map(({ id }) => id));
  const heard = new Set(route.reports.map(({ id }) => id));
  const unheard = waiting.flatMap(({ report }) =>
    report && !heard.has(report.id) && !retracted.has(report.id) ? report : [],
  );
  /** @type {Driver.Report[]} */
  const reports = [...route.reports.filter(({ id }) => !retracted.has(id)), ...unheard].sort(
    (a, b) => Date.parse(a.time) - Date.parse(b.time),
  );

  const changed = [...unheard, ...route.reports.filter(({ id }) => retracted.has(id))];
  const stops = together(route.stops.map((stop) => ({ ...stop, state: stateOf(stop, route.stops, reports, changed) })));
  const lastCall = reports.findLast(({ kind }) => kind === 'ARRIVED' || kind === 'DEPARTED');
  const here = stops.find(
    (stop) =>
      stop.state === 'ARRIVED' && lastCall && [stop, ...(stop.others ?? [])].some((its) => isSameStop(its, lastCall)),
  );
  const last = reports.findLast(({ fromOffice }) => !fromOffice);
  const movements = reports.filter(({ kind }) => kind !== 'EXPECTED' && kind !== 'SKIPPED');
  return {
    stops,
    next: here ?? stops.find(({ state }) => state === 'OPEN'),
    lastTap: reports.filter(({ kind, time, fromOffice }) => !fromOffice && kind === last?.kind && time === last.time),
    hasStarted: movements.length > 0,
    hasEnded: reports.some(({ kind }) => kind === 'ENDED'),
    isResting: movements.at(-1)?.kind === 'BREAK_STARTED',
  };
}

/**
 * @param {Driver.Key} a
 * @param {Driver.Key} b
 */
export const isSameStop = (a, b) => a.shipmentIndex === b.shipmentIndex && a.isPickup === b.isPickup;

/**
 * @param {Driver.Stop} stop
 * @param {Driver.Stop[]} stops as the service has them
 * @param {Driver.Report[]} reports that stand, the earliest first
 * @param {Driver.Report[]} changed those that the service lacks, or has yet to take back
 * @returns {Api.StopState}
 */
function stateOf(stop, stops, reports, changed) {
  if (!changed.some(({ shipmentIndex }) => shipmentIndex === stop.shipmentIndex)) return stop.state;
  const partner = stops.find((other) => other.shipmentIndex === stop.shipmentIndex && other !== stop);
  const [own, other = 'OPEN'] = [stop, partner].map((each) => each && ownState(each, reports, changed));
  // What is brought to the door must have been picked up.
  if (stop.isPickup && (own === 'OPEN' || own === 'SKIPPED') && other !== 'OPEN' && other !== 'SKIPPED')
    return 'SUCCEEDED';
  return !stop.isPickup && own === 'OPEN' && GIVEN_UP.includes(other) ? 'CANCELLED' : (own ?? stop.state);
}

/**
 * By the stop's own reports alone.
 * @param {Driver.Stop} stop
 * @param {Driver.Report[]} reports
 * @param {Driver.Report[]} changed
 * @returns {Api.StopState}
 */
function ownState(stop, reports, changed) {
  // The service knows more than reports say, such as that a failed stop is to be tried again.
  if (!changed.some((report) => isSameStop(report, stop)) && ['OPEN', 'VISITED'].includes(stop.state))
    return stop.state;
  /** @type {Api.StopState} */
  let state = 'OPEN';
  for (const { kind, outcome = 'SUCCEEDED' } of reports.filter((report) => isSameStop(report, stop))) {
    if (kind === 'DEPARTED' || kind === 'SKIPPED') state = kind === 'SKIPPED' ? kind : outcome;
    else if (kind === 'ARRIVED' && state !== 'SUCCEEDED') state = kind;
  }
  return state;
}

/**
 * Goods that are fetched together are one stop.
 * @param {Driver.Stop[]} stops
 */
function together(stops) {
  const groupOf = (/** @type {Driver.Stop} */ stop) =>
    stop.fetchGroup
      ? stops.filter((other) => other.fetchGroup === stop.fetchGroup && other.state === stop.state)
      : [stop];
  return stops.filter((stop) => groupOf(stop)[0] === stop).map((stop) => ({ ...stop, others: groupOf(stop).slice(1) }));
}
