import { empty, h } from '../lib/dom.js';
import { percent } from '../lib/scale.js';
import { cost, words } from '../lib/units.js';

const NAMES = new Map([
  ['model.vehicles.fixed_cost', 'Using the vehicle'],
  ['model.vehicles.cost_per_hour', 'Time on duty'],
  ['model.vehicles.cost_per_traveled_hour', 'Time travelling'],
  ['model.vehicles.cost_per_kilometer', 'Distance'],
  ['model.shipments.pickups.time_windows.cost_per_hour_before_soft_start_time', 'Early pickups'],
  ['model.shipments.pickups.time_windows.cost_per_hour_after_soft_end_time', 'Late pickups'],
  ['model.shipments.deliveries.time_windows.cost_per_hour_before_soft_start_time', 'Early deliveries'],
  ['model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time', 'Late deliveries'],
]);

const name = (key) => NAMES.get(key) ?? words(key.replace(/^model\.(vehicles\.|shipments\.)?/, '').replaceAll('.', ': '));

/** @param {import('../lib/drawing.js').Route} route */
export function costBreakdown({ costs, totalCost }) {
  const parts = Object.entries(costs).sort(([, a], [, b]) => b - a);
  if (parts.length === 0) return empty('The route states no breakdown of its cost.');
  const line = ([key, amount]) => [
    h('dt', { title: key }, name(key), h('div', { class: 'bar', style: { width: percent(amount, parts[0][1]) } })),
    h('dd', {}, cost(amount)),
  ];
  return h('dl', { class: 'costs' }, parts.map(line), h('dt', {}, h('b', {}, 'Total')), h('dd', {}, h('b', {}, cost(totalCost))));
}
