import { missedWindows } from '../../lib/findings.js';
import * as h from '../../lib/html.js';
import { loadText, stopKind, stopTitle, windowText } from '../../lib/names.js';
import { clockSpan } from '../../lib/time.js';
import { distance, duration } from '../../lib/units.js';
import { missBadge } from '../badges.js';
import { paged } from '../paging.js';
import { note } from '../parts.js';
import { table } from '../table.js';

const PAGE_SIZE = 200;

/**
 * @param {Route} route
 * @param {Scene} scene
 */
export function stopTable(route, scene) {
  if (route.stops.length === 0) return note('The vehicle drives from its start to its end without a stop.');
  const columns = stopColumns(route, scene.findings);
  /** @param {number} stop */
  const marks = (stop) => ({
    'aria-current': stop === scene.stop || undefined,
    'data-chosen': stop === scene.stop || undefined,
    onclick: () => scene.choose(route, stop),
  });
  return h.div(
    { class: 'stops' },
    paged([...route.stops.keys()], PAGE_SIZE, (page) => table(columns, page, marks), scene.stop),
  );
}

/**
 * Columns for a stop's index, without those that would be empty.
 * @param {Route} route
 * @param {PlacedFinding[]} findings
 * @returns {(Column<number> | false)[]}
 */
function stopColumns(route, findings) {
  const { stops, legs } = route;
  const missed = missedWindows(findings);
  return [
    { title: 'Stop', look: 'wraps', cell: (i) => stopName(route, i) },
    { title: 'Time', cell: (i) => clockSpan(stops[i], route.start) },
    (missed.size > 0 || stops.some(({ windows }) => windows.length > 0)) && {
      title: 'Window',
      look: 'wraps',
      cell: (i) => [windowText(route, i) || 'Any time', ' ', missBadge(missed.get(i))],
    },
    { title: 'Drive there', cell: (i) => [duration(legs[i].travel), h.small(distance(legs[i].meters))] },
    legs.some(({ loads }) => Object.keys(loads).length > 0) && {
      title: 'Load after',
      look: 'wraps',
      cell: (i) => loadText(legs[i + 1].loads),
    },
  ];
}

/**
 * A button, so that the keyboard can choose its row.
 * @param {Route} route
 * @param {number} index
 */
function stopName(route, index) {
  const stop = route.stops[index];
  return [
    h.button({ class: 'link' }, stopTitle(route, index)),
    h.small(stopKind(stop), stop.visitLabel && ` · ${stop.visitLabel}`),
  ];
}
