import * as h from '../../lib/html.js';
import { useFields } from '../../lib/state.js';
import { change, cost, count, duration, millis, number } from '../../lib/units.js';
import { dropdown } from '../parts.js';

/** @type {Record<Api.Cause, string>} in the order in which they are applied */
export const CAUSES = {
  REPRICED: "The request's prices",
  EDIT: 'Edits',
  START: 'Leaving early or late',
  NOT_SERVED: 'Stops not made',
  SEQUENCE: 'Order of stops, and retries',
  VISITS: 'Time at stops',
  TRAVEL: 'Time on the road',
  BREAKS: 'Breaks',
  UNEXPLAINED: 'Not measured',
};

/** @param {{cause: Api.Cause, revision?: number}} line */
export const causeName = ({ cause, revision }) =>
  cause === 'EDIT' && revision ? `Revision ${revision}` : CAUSES[cause];

/**
 * @typedef {object} Scale
 * @property {string} title
 * @property {(balance: Api.Balance) => [planned: number, actual: number]} ends
 * @property {(line: Api.Balance['lines'][number]) => number} read
 * @property {(amount: number) => string} format
 */

/** @satisfies {Record<string, Scale>} */
export const SCALES = {
  cost: {
    title: 'Cost',
    // Where the solver's figure differs from the request's prices, the day has neither saved nor lost that.
    ends: ({ plannedCost = 0, actualCost = 0, lines }) => [
      plannedCost + amountOf(lines, 'REPRICED', (line) => line.cost ?? 0),
      actualCost,
    ],
    read: (line) => line.cost ?? 0,
    format: cost,
  },
  hours: {
    title: 'Hours',
    ends: ({ plannedDuration, actualDuration }) => [millis(plannedDuration), millis(actualDuration)],
    read: (line) => millis(line.duration),
    format: duration,
  },
};

/**
 * The viewer's choice of a scale. Without prices there is none to make.
 * @param {boolean} hasPrices
 * @returns {{scale: Scale, picker: Child}}
 */
export function useScale(hasPrices) {
  const { texts, control } = useFields({ scale: 'cost' });
  const picker = dropdown(
    control('scale'),
    Object.entries(SCALES).map(([name, { title }]) => [name, title]),
  );
  return {
    scale: hasPrices && texts.scale === 'cost' ? SCALES.cost : SCALES.hours,
    picker: hasPrices && h.label({ class: 'inline' }, 'Count', picker),
  };
}

/**
 * Leaving orders unserved is no saving.
 * @param {Api.Balance} balance
 * @param {Scale} scale
 */
export function differenceText(balance, { ends, format }) {
  const [planned, actual] = ends(balance);
  return balance.unservedCount > 0 && actual < planned
    ? 'No saving: orders are left'
    : change(actual - planned, format);
}

/** @param {Api.Balance} balance */
export function unservedText({ unservedCount, unconfirmedCount }) {
  return (
    unservedCount > 0 &&
    `${count(unservedCount, 'order')} left unserved${unconfirmedCount > 0 ? `, ${number(unconfirmedCount)} of them only unconfirmed` : ''}`
  );
}

/**
 * The lines that lead from a scale's planned end to its actual one.
 * @param {Api.Balance} balance
 */
export const linesOfTheDay = ({ lines }) => lines.filter(({ cause }) => cause !== 'REPRICED');

/**
 * @param {Api.Balance['lines']} lines
 * @param {Api.Cause} cause
 * @param {Scale['read']} read
 */
export const amountOf = (lines, cause, read) =>
  lines.filter((line) => line.cause === cause).reduce((sum, line) => sum + read(line), 0);
