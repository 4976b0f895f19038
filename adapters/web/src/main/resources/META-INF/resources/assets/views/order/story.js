import { deedTexts } from '../../lib/deeds.js';
import * as h from '../../lib/html.js';
import { actorName, FAILURE_REASONS, vehicleName } from '../../lib/names.js';
import { dateAndClock } from '../../lib/time.js';

const OUTCOMES = { SUCCEEDED: 'done', FAILED: 'failed', SKIPPED: 'skipped' };

/** @typedef {{time: number, text: string, more?: Child}} Happening */

/**
 * What the office did with an order and what drivers reported of it, the earliest first.
 * @param {Api.Order} order
 * @param {Api.Plan} plan
 * @param {Journal} journal
 */
export function orderStory(order, plan, journal) {
  const isAdded = journal.revisions.some(({ deeds }) => deeds.some(({ kind }) => kind === 'ADDED'));
  /** @type {Happening[]} */
  const happenings = [
    ...(isAdded ? [] : [{ time: Date.parse(plan.createTime), text: 'Stored with its plan' }]),
    ...journal.revisions.flatMap(({ time, actor, deeds }) =>
      deedTexts(deeds).map((text) => ({ time, text, more: `By ${actorName(actor)}` })),
    ),
    ...order.attempts.flatMap(happeningsOf),
  ];
  /** @param {Happening} happening */
  const item = ({ time, text, more }) => h.li(h.small(dateAndClock(time)), h.b(text), more && h.div(more));
  return h.ol({ class: 'story' }, happenings.sort((a, b) => a.time - b.time).map(item));
}

/**
 * @param {Api.Attempt} attempt
 * @returns {Happening[]}
 */
function happeningsOf({
  isPickup,
  vehicleIndex,
  vehicleLabel: label,
  arrivalTime,
  departureTime,
  outcome,
  reason,
  note: said,
}) {
  const more = [reason && FAILURE_REASONS[reason], said].filter(Boolean).join(': ');
  const van = vehicleName({ vehicleIndex, label });
  const side = isPickup ? 'Pickup' : 'Delivery';
  const arrival = {
    time: Date.parse(arrivalTime ?? ''),
    text: `${van} arrived for the ${side.toLowerCase()}`,
    more: !outcome && more,
  };
  const end = {
    time: Date.parse(departureTime ?? arrivalTime ?? ''),
    text: `${side} ${OUTCOMES[outcome ?? 'SUCCEEDED']}, by ${van}`,
    more,
  };
  return [...(arrivalTime ? [arrival] : []), ...(outcome ? [end] : [])];
}
