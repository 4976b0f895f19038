import { isMissedWindow, missedWindows, placeFindings } from '../../lib/findings.js';
import * as h from '../../lib/html.js';
import { stopTitle, windowText } from '../../lib/names.js';
import { when } from '../../lib/time.js';
import { change, cost, count, duration, millis } from '../../lib/units.js';
import { plainMessage } from '../../lib/wording.js';
import { badge, missBadge } from '../badges.js';
import { note } from '../parts.js';
import { pagedTable } from '../table.js';

const PAGE_SIZE = 50;

/**
 * The new times and missed windows, beside the old ones.
 * @param {Route} route as it is before the delay
 * @param {Scene} scene
 * @param {Api.RescheduledRoute} answer
 */
export function delayPreview(route, { drawing, findings: findingsBefore }, answer) {
  const findings = placeFindings(answer.findings, drawing, route);
  const missedBefore = missedWindows(findingsBefore);
  const missed = missedWindows(findings);
  const shifts = new Map(answer.shifts.map(({ visitIndex, shift }) => [visitIndex, millis(shift)]));
  const affected = [...route.stops.keys()].filter((stop) => shifts.has(stop) || missed.has(stop));
  const otherViolations = findings.filter((finding) => finding.severity === 'VIOLATION' && !isMissedWindow(finding));

  /** @param {number} stop */
  const startOf = (stop, shift = 0) => when(route.stops[stop].start + shift, route.start);
  /** @type {Column<number>[]} */
  const columns = [
    { title: 'Stop', look: 'wraps', cell: (i) => stopTitle(route, i) },
    { title: 'Window', cell: (i) => windowText(route, i) || '–' },
    { title: 'Before', cell: (i) => [startOf(i), ' ', missBadge(missedBefore.get(i))] },
    { title: 'After', cell: (i) => [h.b(startOf(i, shifts.get(i))), ' ', missBadge(missed.get(i))] },
    { title: 'Change', look: 'numeric', cell: (i) => change(shifts.get(i) ?? 0, duration) },
  ];
  return [
    verdict(route, answer, missed.size),
    otherViolations.map((finding) => h.p(badge('VIOLATION'), ' ', plainMessage(finding))),
    affected.length > 0 ? pagedTable(columns, affected, PAGE_SIZE) : note('No stop starts later.'),
  ];
}

/**
 * @param {Route} route
 * @param {Api.RescheduledRoute} answer
 * @param {number} misses
 */
function verdict(route, answer, misses) {
  const endShift = millis(answer.endShift);
  const end = when(route.end + endShift, route.start);
  return h.p(
    { class: misses > 0 ? 'notice bad' : 'notice' },
    h.b(misses > 0 ? `${count(misses, 'time window')} missed. ` : 'No time window is known to be missed. '),
    endShift ? `The route ends at ${end} (${change(endShift, duration)}). ` : `The route still ends at ${end}. `,
    answer.costsRecomputed && `Cost: ${cost(route.totalCost)} before, ${cost(answer.routeTotalCost)} after.`,
  );
}
