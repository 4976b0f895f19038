import { words } from './names.js';

const NAMES = new Map([
  ['model.vehicles.fixed_cost', 'Using the vehicle'],
  ['model.vehicles.cost_per_hour', 'Time on duty'],
  ['model.vehicles.cost_per_traveled_hour', 'Time travelling'],
  ['model.vehicles.cost_per_kilometer', 'Distance'],
  ['model.shipments.penalty_cost', 'Skipped orders'],
  ['model.shipments.pickups.time_windows.cost_per_hour_before_soft_start_time', 'Early pickups'],
  ['model.shipments.pickups.time_windows.cost_per_hour_after_soft_end_time', 'Late pickups'],
  ['model.shipments.deliveries.time_windows.cost_per_hour_before_soft_start_time', 'Early deliveries'],
  ['model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time', 'Late deliveries'],
]);

/** @param {string} key of a route's or a plan's costs */
export function costName(key) {
  return NAMES.get(key) ?? words(key.replace(/^model\.(vehicles\.|shipments\.)?/, '').replaceAll('.', ': '));
}
