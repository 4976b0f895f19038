import { empty, h } from '../lib/dom.js';
import { shipmentName, stopKind } from '../lib/drawing.js';
import { distance, duration, millis } from '../lib/units.js';
import { loadText, span, windowText } from './details.js';
import { badge } from './findings.js';
import { paged, scrollWithin, table } from './tables.js';

const PAGE_SIZE = 200;

/** For each stop that misses its time window, a badge that says by how much. */
export function missedWindows(findings) {
  const misses = findings.filter(({ code, stop }) => code === 'TIME_WINDOW' && stop !== undefined);
  const text = ({ missedBy, actual, expected }) =>
    `${duration(millis(missedBy))} ${Date.parse(actual) < Date.parse(expected) ? 'early' : 'late'}`;
  return new Map(misses.map((miss) => [miss.stop, badge('VIOLATION', text(miss))]));
}

/** @param {import('../lib/drawing.js').Route} route */
export function stopTable(route, findings, focus) {
  const { stops, legs } = route;
  if (stops.length === 0) return empty('The vehicle drives from its start to its end without a stop.');
  const missed = missedWindows(findings);
  const order = (i) => [
    h('button', { class: 'link' }, shipmentName(stops[i])),
    h('small', {}, stopKind(stops[i]), stops[i].visitLabel && ` · ${stops[i].visitLabel}`),
  ];
  const columns = [
    { title: '#', numeric: true, cell: (i) => i + 1 },
    { title: 'Order', wraps: true, cell: order },
    { title: 'Time', cell: (i) => span(stops[i], route) },
    stops.some(({ windows }) => windows.length) || missed.size > 0
      ? { title: 'Window', wraps: true, cell: (i) => [windowText(stops[i], route) || 'Any time', ' ', missed.get(i)] }
      : false,
    { title: 'Drive there', cell: (i) => [duration(legs[i].travel), h('small', {}, distance(legs[i].meters))] },
    legs.some(({ loads }) => loadText(loads)) && { title: 'Load after', wraps: true, cell: (i) => loadText(legs[i + 1].loads) },
  ];
  const row = (i) => ({ 'data-stop': i, 'aria-current': focus.isOn(route, i) && 'true', onclick: () => focus.choose(route, i) });
  const list = paged([...stops.keys()], PAGE_SIZE, (page) => table(columns, page, row));

  focus.on('choice', () => {
    list.element.querySelector('[aria-current]')?.removeAttribute('aria-current');
    if (focus.stop === undefined) return;
    list.reveal(focus.stop);
    const chosen = list.element.querySelector(`[data-stop="${focus.stop}"]`);
    chosen.ariaCurrent = 'true';
    requestAnimationFrame(() => scrollWithin(chosen.closest('.table'), chosen));
  });
  list.element.className = 'stops';
  return list.element;
}
