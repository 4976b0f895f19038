import { deskAddress, routeAddress } from '../../lib/addresses.js';
import * as h from '../../lib/html.js';
import { loadText, vehicleName, windowsText } from '../../lib/names.js';
import { spanOf } from '../../lib/plans.js';
import { dateAndClock, period } from '../../lib/time.js';
import { duration, millis } from '../../lib/units.js';
import { badge, stageBadge } from '../badges.js';
import { facts } from '../parts.js';

/**
 * @param {Api.Order} order
 * @param {Api.Plan} plan
 * @param {OrderSheet} [sheet] absent if the plan has no request
 */
export function orderFacts(order, plan, sheet) {
  const { stage, routeId, vehicleIndex = 0, vehicleLabel: label = '', expectedTime, lateBy, carriedTo } = order;
  const reference = spanOf(plan)?.start ?? 0;
  /** @param {Asked[]} [alternatives] */
  const windows = (alternatives = []) =>
    alternatives.map((asked) => windowsText(asked.windows, reference) || 'Any time').join('; or ');
  return facts({
    Stage: [
      stageBadge(stage),
      carriedTo && [' ', h.a({ href: deskAddress(carriedTo) }, 'Open the plan that it goes on in')],
    ],
    Van: routeId && h.a({ href: routeAddress(routeId) }, vehicleName({ vehicleIndex, label })),
    Expected: expectedTime && [
      dateAndClock(Date.parse(expectedTime)),
      ' ',
      lateBy && badge('VIOLATION', `${duration(millis(lateBy))} late`),
    ],
    Promised: order.slot && slotText(order.slot),
    Goods: goodsText(order.goods, plan),
    Pickup: windows(sheet?.pickups),
    Delivery: windows(sheet?.deliveries),
    Load: loadText(sheet?.demands ?? {}),
  });
}

/**
 * @param {Api.Order['goods']} goods
 * @param {Api.Plan} plan
 */
function goodsText({ at, vehicleIndex = 0 }, { routes }) {
  const label = routes.find((route) => route.vehicleIndex === vehicleIndex)?.vehicleLabel ?? '';
  return {
    ORIGIN: 'Not loaded yet',
    VEHICLE: `Aboard ${vehicleName({ vehicleIndex, label })}`,
    DESTINATION: 'Delivered',
    NONE: '',
  }[at];
}

/** @param {Api.Slot} slot */
export const slotText = ({ startTime, endTime }) =>
  period({ start: Date.parse(startTime ?? ''), end: Date.parse(endTime ?? '') });
