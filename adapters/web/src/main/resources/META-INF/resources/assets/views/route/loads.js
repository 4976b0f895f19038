import * as h from '../../lib/html.js';
import { greatest, least } from '../../lib/lists.js';
import { loadName } from '../../lib/names.js';
import { useWatched } from '../../lib/state.js';
import { ticks } from '../../lib/ticks.js';
import { number, percent } from '../../lib/units.js';
import { badge } from '../badges.js';
import { muted, note } from '../parts.js';

const HEADROOM = 1.12;
const MOST_TICKS = 7;

/**
 * @typedef {object} Load one type of it
 * @property {string} type
 * @property {bigint[]} amounts on each leg
 * @property {bigint} peak
 * @property {bigint} [capacity]
 */

/**
 * For each type of load, what is aboard over time, against the vehicle's capacity.
 * @param {Route} route
 * @param {Scene} scene
 */
export function loadCharts(route, scene) {
  const types = new Set(route.legs.flatMap(({ loads }) => Object.keys(loads)));
  if (types.size === 0) return note('The route states no loads.');
  return [...types].map((type) => {
    const load = loadOf(route, type);
    const plot = h.div({ class: 'plot' }, steps(route, load), timeMarker({ span: route, playhead: scene.playhead }));
    return h.figure({ class: 'load' }, caption(load), plot, timeAxis(route));
  });
}

/**
 * @param {Route} route
 * @param {string} type
 * @returns {Load}
 */
function loadOf(route, type) {
  /** @param {Loads} loads */
  const amountIn = (loads) => (Object.hasOwn(loads, type) ? BigInt(loads[type]) : undefined);
  const amounts = route.legs.map(({ loads }) => amountIn(loads) ?? 0n);
  const peak = amounts.reduce((most, amount) => (amount > most ? amount : most));
  return { type, amounts, peak, capacity: amountIn(route.capacity) };
}

/** @param {Load} load */
function caption({ type, peak, capacity }) {
  const summary = muted(`peak ${number(peak)}`, capacity !== undefined && ` of ${number(capacity)}`);
  const over = capacity !== undefined && peak > capacity;
  return h.figcaption({ class: 'row' }, h.b(loadName(type)), summary, over && badge('VIOLATION', 'Over capacity'));
}

/**
 * Drawn in a square of 100, which stretches to fill the plot.
 * @param {Route} route
 * @param {Load} load
 */
function steps(route, { type, amounts, peak, capacity }) {
  const floor = least([0n, ...amounts], Number);
  const ceiling = greatest([1n, peak, capacity ?? 0n], Number) * HEADROOM;
  /** @param {number} time */
  const x = (time) => (100 * (time - route.start)) / (route.end - route.start || 1);
  /** @param {bigint} amount */
  const y = (amount) => (100 * (ceiling - Number(amount))) / (ceiling - floor);

  // The load changes as each stop ends.
  const moves = amounts.map((amount, leg) => `V${y(amount)}H${x(route.stops[leg]?.end ?? route.end)}`);
  const outline = `M0 ${y(amounts[0])}${moves.join('')}`;
  const area = h.path({ class: 'area', d: `${outline}V${y(0n)}H0Z` });
  const line = h.path({ class: 'outline', d: outline });
  const frame = { viewBox: '0 0 100 100', preserveAspectRatio: 'none', role: 'img', 'aria-label': `${type} over time` };
  const limit =
    capacity !== undefined &&
    h.div({ class: 'limit', style: { top: `${y(capacity)}%` } }, h.span(`Capacity ${number(capacity)}`));
  return [h.svg(frame, area, line), limit];
}

/** @param {Span} span */
function timeAxis({ start, end }) {
  const gap = (end - start) / MOST_TICKS;
  // The last label needs room to its right.
  const labels = ticks({ start, end: end - gap }, gap).map(({ time, text }) =>
    h.span({ style: { left: percent(time - start, end - start) } }, text),
  );
  return h.div({ class: 'axis', 'aria-hidden': 'true' }, labels);
}

const timeMarker = h.component(
  (/** @type {{span: Span, playhead: Scene['playhead']}} */ { span: { start, end }, playhead }) => {
    useWatched(playhead);
    const { time } = playhead;
    return time !== undefined && h.div({ class: 'now', style: { left: percent(time - start, end - start) } });
  },
);
