import { orderAddress, planAddress, routeAddress } from '../../lib/addresses.js';
import * as h from '../../lib/html.js';
import { planName, shipmentName, STAGES, STOP_STATES } from '../../lib/names.js';
import { spanOf } from '../../lib/plans.js';
import { date, period, when, zoneOf, zoneTitle } from '../../lib/time.js';
import { badge, statusBadge } from '../badges.js';
import { row } from '../parts.js';
import { reasonsText } from '../skipped.js';
import { table } from '../table.js';

/** @typedef {Api.FoundOrder & {home: Api.Plan | Api.StoredRoute}} HomedOrder */

/**
 * @param {HomedOrder[]} orders
 * @param {boolean} withFleet
 */
export function foundOrders(orders, withFleet) {
  /** @type {(Column<HomedOrder> | false)[]} */
  const columns = [
    { title: 'Order', look: 'wraps', cell: labels },
    { title: 'When', look: 'wraps', cell: (order) => (order.state === 'SKIPPED' ? whySkipped(order) : times(order)) },
    { title: 'Route', look: 'wraps', cell: routeLink },
    { title: 'Plan', look: 'wraps', cell: planLink },
    withFleet && { title: 'Fleet', look: 'wraps', cell: (order) => order.home.fleet },
  ];
  return table(columns, orders);
}

/** @param {Api.FoundOrder} order */
function labels({ planId, shipmentLabel, shipmentIndex, visitLabels, details }) {
  const name = shipmentName({ label: shipmentLabel, shipmentIndex });
  const others = [...new Set([details?.reference, details?.name, details?.address, ...(visitLabels ?? [])])]
    .filter((label) => label && label !== name)
    .join(', ');
  const look = { class: 'clamped', title: name };
  return [
    planId ? h.a({ ...look, href: orderAddress(planId, shipmentIndex) }, name) : h.span(look, name),
    others && h.small({ class: 'clamped', title: others }, others),
  ];
}

/** @param {HomedOrder} order */
function times({ visits = [], home }) {
  const timeZone = zoneOf(home);
  return visits.map(({ visit, endTime, state = 'OPEN', expectedTime, arrivalTime }) => {
    const start = Date.parse(visit.startTime ?? endTime);
    const known = Date.parse(arrivalTime ?? expectedTime ?? '');
    const news = state === 'OPEN' ? known && known !== start && 'Expected' : STOP_STATES[state];
    return h.div(
      period({ start, end: Date.parse(endTime) }, timeZone),
      h.small(
        `${zoneTitle(timeZone)} · `,
        visit.isPickup ? 'Pickup' : 'Delivery',
        news ? ` · ${news} ${known ? when(known, start, timeZone) : ''}` : '',
      ),
    );
  });
}

/** @param {HomedOrder} order */
function whySkipped({ reasons = [], stage, home }) {
  const why = reasons.map(({ code = '', exampleExceededCapacityType = '' }) => ({
    code: `${code}`,
    loadType: exampleExceededCapacityType,
  }));
  const span = 'metrics' in home && spanOf(home);
  return [span && h.div(date(span.start, zoneOf(home))), badge('VIOLATION', STAGES[stage]), h.small(reasonsText(why))];
}

/** @param {Api.FoundOrder} order */
function routeLink({ routeId, vehicleLabel, visits = [] }) {
  const stop = visits.at(-1)?.visitIndex ?? 0;
  return (
    routeId && h.a({ href: routeAddress(routeId, stop) }, `${vehicleLabel || 'Unnamed vehicle'}, stop ${stop + 1}`)
  );
}

/** @param {Api.FoundOrder} order */
function planLink({ planId: id, planName: name = '', planStatus, routeId, visits = [] }) {
  if (!id) return null;
  return row(
    h.a({ href: planAddress(id, routeId, visits.at(-1)?.visitIndex) }, planName({ id, name })),
    statusBadge(planStatus),
  );
}
