import { empty, h, svg } from '../lib/dom.js';
import { percent, ticks } from '../lib/scale.js';
import { number } from '../lib/units.js';
import { badge } from './findings.js';

const HEADROOM = 1.12;
const TICKS = 7;

/**
 * For each type of load, what is aboard over time, against the vehicle's capacity.
 * @param {import('../lib/drawing.js').Route} route
 */
export function loadCharts(route, focus) {
  const types = new Set(route.legs.flatMap(({ loads }) => Object.keys(loads)));
  return types.size ? [...types].map((type) => chart(route, type, focus)) : empty('The route states no loads.');
}

function chart(route, type, focus) {
  const amountIn = (amounts) => (Object.hasOwn(amounts, type) ? BigInt(amounts[type]) : undefined);
  const amounts = route.legs.map(({ loads }) => amountIn(loads) ?? 0n);
  const capacity = amountIn(route.capacity);
  const peak = amounts.reduce((a, b) => (a > b ? a : b));
  const floor = Number(amounts.reduce((a, b) => (a < b ? a : b), 0n));
  const ceiling = Math.max(Number(peak), Number(capacity ?? 0), 1) * HEADROOM;
  const length = route.end - route.start;
  const x = (time) => (100 * (time - route.start)) / (length || 1);
  const y = (amount) => (100 * (ceiling - Number(amount))) / (ceiling - floor);

  // The load changes as each stop ends.
  const steps = amounts.map((amount, i) => `V${y(amount)}H${x(route.stops[i]?.end ?? route.end)}`).join('');
  const outline = `M0 ${y(amounts[0])}${steps}`;
  const now = h('div', { class: 'now', hidden: true });
  focus.on('time', () => {
    now.hidden = false;
    now.style.left = percent(focus.time - route.start, length);
  });

  const summary = `peak ${number(peak)}${capacity === undefined ? '' : ` of ${number(capacity)}`}`;
  const tick = ({ time, text }) => h('span', { style: { left: `${x(time)}%` } }, text);
  return h('figure', { class: 'load' },
    h('figcaption', { class: 'row' }, h('b', {}, type), h('span', { class: 'muted' }, summary), peak > capacity && badge('VIOLATION', 'Over capacity')),
    h('div', { class: 'plot' },
      svg('svg', { viewBox: '0 0 100 100', preserveAspectRatio: 'none', role: 'img', 'aria-label': `${type} over time: ${summary}` },
        svg('path', { class: 'area', d: `${outline}V${y(0)}H0Z` }),
        svg('path', { class: 'outline', d: outline })),
      capacity !== undefined && h('div', { class: 'limit', style: { top: `${y(capacity)}%` } }, h('span', {}, `Capacity ${number(capacity)}`)),
      now),
    h('div', { class: 'axis', 'aria-hidden': 'true' }, ticks(route.start, route.end - length / 12, length / TICKS).map(tick)));
}
