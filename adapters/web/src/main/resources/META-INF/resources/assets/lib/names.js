// What the pages call things.

import { clockSpan, dateAndClock, when, zoneOf } from './time.js';
import { number } from './units.js';

/** @type {Record<Api.StopState, string>} */
export const STOP_STATES = {
  OPEN: 'Open',
  ARRIVED: 'Arrived',
  VISITED: 'Visited',
  SUCCEEDED: 'Done',
  FAILED: 'Failed',
  SKIPPED: 'Skipped',
  CANCELLED: 'Cancelled',
};

/** @type {Record<Api.Stage, string>} */
export const STAGES = {
  UNASSIGNED: 'Skipped',
  CANCELLED: 'Cancelled',
  PLANNED: 'Planned',
  OPEN: 'Open',
  DONE: 'Done',
  FAILED: 'Failed',
  NOT_ATTEMPTED: 'Not attempted',
  UNCONFIRMED: 'Unconfirmed',
  CARRIED_OVER: 'Carried over',
};

/** @type {Record<Api.Report['kind'] | Api.Outcome, string>} */
const DEEDS = {
  STARTED: 'Start',
  ARRIVED: 'Arrived',
  DEPARTED: 'Done',
  SUCCEEDED: 'Done',
  FAILED: 'Failed',
  SKIPPED: 'Skipped',
  EXPECTED: 'Expected time',
  BREAK_STARTED: 'Start of break',
  BREAK_ENDED: 'End of break',
  ON_PLAN: 'On plan',
  ENDED: 'End of day',
};

/** @param {Pick<Api.Report, 'kind' | 'outcome'>} report */
export const reportName = ({ kind, outcome }) => DEEDS[outcome ?? kind];

/**
 * Who did something. A link has an id, which would tell a person nothing.
 * @param {string} actor
 */
export const actorName = (actor) => (actor.startsWith('link-') ? 'the driver' : actor);

/** @param {{id: string, name: string}} plan */
export const planName = (plan) => plan.name || `Unnamed plan ${plan.id.slice(-6)}`;

/**
 * Tells a plan from others of its name, in a list to choose from.
 * @param {Api.PlanSummary} plan
 */
export function planChoice(plan) {
  const status = plan.status === 'ACTIVE' ? '' : `${plan.status.toLowerCase()}, `;
  return `${planName(plan)} (${status}stored ${dateAndClock(Date.parse(plan.createTime), zoneOf(plan))}, …${plan.id.slice(-4)})`;
}

/**
 * It stands beside a cost, since a mandatory order that is dropped has no price.
 * @param {number} skipped
 * @param {number} [mandatory]
 */
export const skippedText = (skipped, mandatory = 0) =>
  number(skipped) + (mandatory > 0 ? ` (${number(mandatory)} mandatory)` : '');

/** @param {Vehicle} vehicle */
export const vehicleName = (vehicle) => vehicle.label || `Vehicle ${vehicle.vehicleIndex}`;

/** @param {Shipment} shipment */
export const shipmentName = (shipment) => shipment.label || `Shipment ${shipment.shipmentIndex}`;

/** @param {Stop} stop */
export const stopKind = (stop) => (stop.pickup ? 'Pickup' : 'Delivery');

/**
 * @param {Route} route
 * @param {number} index
 */
export const stopTitle = (route, index) => `${index + 1}. ${shipmentName(route.stops[index])}`;

/**
 * "cost_per_hour" or "COST_PER_HOUR" as "Cost per hour".
 * @param {string} name
 */
export function words(name) {
  const text = name.toLowerCase().replaceAll('_', ' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {string} type */
export const loadName = (type) => type.replaceAll('_', ' ');

/**
 * Such as "crates: 1, weight kg: 28". A type is the user's own word, which may have no singular.
 * @param {Loads} loads
 */
export function loadText(loads) {
  const amounts = Object.entries(loads).map(([type, amount]) => `${loadName(type)}: ${number(BigInt(amount))}`);
  return amounts.join(', ');
}

/**
 * Such as "08:00–17:00, best by 08:30". Empty for a stop that may be at any time.
 * @param {Route} route
 * @param {number} index
 */
export const windowText = (route, index) => windowsText(route.stops[index].windows, route.start);

/**
 * @param {TimeWindow[]} all
 * @param {number} reference a time whose day goes without saying
 */
export function windowsText(all, reference) {
  const windows = all.map((window) => {
    const hard = boundsText(window.startTime, window.endTime, reference);
    const soft = boundsText(window.softStartTime, window.softEndTime, reference);
    return [hard, soft && `best ${soft}`].filter(Boolean).join(', ');
  });
  return windows.filter(Boolean).join(' or ');
}

/**
 * @param {number | undefined} start
 * @param {number | undefined} end
 * @param {number} reference
 */
function boundsText(start, end, reference) {
  if (start === undefined) return end === undefined ? '' : `by ${when(end, reference)}`;
  return end === undefined ? `from ${when(start, reference)}` : clockSpan({ start, end }, reference);
}

/** @param {{shipmentIndex?: number, isPickup?: boolean}} stop */
export const reportedKey = ({ shipmentIndex = -1, isPickup }) => `${shipmentIndex}${isPickup ? '-pickup' : ''}`;

/** @param {{shipmentIndex?: number, shipmentLabel?: string, isPickup?: boolean}} stop */
export function reportedName({ shipmentIndex, shipmentLabel: label = '', isPickup }) {
  return shipmentIndex === undefined ? '' : shipmentName({ shipmentIndex, label }) + (isPickup ? ' (pickup)' : '');
}

/** @type {Record<Api.Reason, string>} */
export const FAILURE_REASONS = {
  NOT_HOME: 'Nobody there',
  REFUSED: 'Refused',
  WRONG_ADDRESS: 'Wrong address',
  CLOSED: 'Closed',
  NO_ACCESS: 'No access',
  DAMAGED: 'Damaged',
  MISSING: 'Goods missing',
  NO_TIME: 'No time',
  OTHER: 'Something else',
};
