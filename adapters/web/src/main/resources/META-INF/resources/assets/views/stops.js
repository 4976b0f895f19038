import { missedWindows } from '../lib/findings.js';
import * as h from '../lib/html.js';
import { loadText, stopKind, stopTitle, windowText } from '../lib/names.js';
import { clockSpan } from '../lib/time.js';
import { distance, duration } from '../lib/units.js';
import { missBadge } from './badges.js';
import { paged, scrollWithin } from './paging.js';
import { note } from './parts.js';
import { table } from './table.js';

const PAGE_SIZE = 200;

/**
 * @param {Route} route
 * @param {Scene} scene
 */
export function stopTable(route, { findings, focus }) {
  if (route.stops.length === 0) return note('The vehicle drives from its start to its end without a stop.');
  const columns = stopColumns(route, findings);
  const list = paged([...route.stops.keys()], PAGE_SIZE, (page) =>
    table(columns, page, (stop) => ({
      'data-stop': stop,
      'aria-current': focus.isOn(route, stop) && 'true',
      onclick: () => focus.choose(route, stop),
    })),
  );

  focus.on('choice', () => {
    list.element.querySelector('[aria-current]')?.removeAttribute('aria-current');
    if (focus.stop === undefined) return;
    list.reveal(focus.stop);
    const chosen = list.element.querySelector(`[data-stop="${focus.stop}"]`);
    chosen?.setAttribute('aria-current', 'true');
    // The first choice is made before the table is on the page.
    requestAnimationFrame(() => scrollWithin(chosen, '.table'));
  });
  return h.div({ class: 'stops' }, list.element);
}

/**
 * Columns for a stop's index, without those that would be empty.
 * @param {Route} route
 * @param {PlacedFinding[]} findings
 */
function stopColumns(route, findings) {
  const { stops, legs } = route;
  const missed = missedWindows(findings);
  /** @type {(Column<number> | false)[]} */
  const columns = [
    { title: 'Stop', look: 'wraps', cell: (i) => stopName(route, i) },
    { title: 'Time', cell: (i) => clockSpan(stops[i], route.start) },
    (missed.size > 0 || stops.some((_, i) => windowText(route, i))) && {
      title: 'Window',
      look: 'wraps',
      cell: (i) => [windowText(route, i) || 'Any time', ' ', missBadge(missed.get(i))],
    },
    { title: 'Drive there', cell: (i) => [duration(legs[i].travel), h.small(distance(legs[i].meters))] },
    legs.some(({ loads }) => loadText(loads)) && {
      title: 'Load after',
      look: 'wraps',
      cell: (i) => loadText(legs[i + 1].loads),
    },
  ];
  return columns.filter((column) => column !== false);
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
