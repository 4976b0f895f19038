import { orderAddress } from '../lib/addresses.js';
import * as h from '../lib/html.js';
import { loadName, shipmentName, words } from '../lib/names.js';
import { paged } from './paging.js';
import { note } from './parts.js';

const PAGE_SIZE = 200;

/** @type {Record<string, string>} */
const REASONS = {
  NO_VEHICLE: 'There is no vehicle',
  DEMAND_EXCEEDS_VEHICLE_CAPACITY: "Over a vehicle's capacity",
  CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DISTANCE_LIMIT: "Beyond a vehicle's distance limit",
  CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DURATION_LIMIT: "Beyond a vehicle's duration limit",
  CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TRAVEL_DURATION_LIMIT: "Beyond a vehicle's travel time limit",
  CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TIME_WINDOWS: "Outside a vehicle's hours",
  VEHICLE_NOT_ALLOWED: 'Not allowed on a vehicle',
  VEHICLE_IGNORED: 'A vehicle is ignored',
  SHIPMENT_IGNORED: 'The shipment is ignored',
  SKIPPED_IN_INJECTED_SOLUTION_CONSTRAINT: 'Skipped in the injected solution',
  VEHICLE_ROUTE_IS_FULLY_SEQUENCE_CONSTRAINED: "A vehicle's route is fixed",
  ZERO_PENALTY_COST: 'Skipping it costs nothing',
};

/**
 * Shipments that were skipped for the same reasons are listed together.
 * @param {SkippedShipment[]} shipments
 * @param {string} [planId] absent if there is no service to link to
 */
export function skippedList(shipments, planId) {
  if (shipments.length === 0) return note('None.');
  /** @param {SkippedShipment} order */
  const item = (order) =>
    h.li(
      planId
        ? h.a({ class: 'tag', href: orderAddress(planId, order.shipmentIndex) }, shipmentName(order))
        : h.span({ class: 'tag' }, shipmentName(order)),
    );
  return paged(shipments, PAGE_SIZE, (page) => {
    const items = [...Map.groupBy(page, ({ reasons }) => reasonsText(reasons))].map(([reasons, alike]) =>
      h.li(h.div(h.b(reasons), h.ul({ class: 'row' }, alike.map(item)))),
    );
    return h.ul({ class: 'items', tabindex: 0 }, items);
  });
}

/** @param {SkippedShipment['reasons']} reasons */
export function reasonsText(reasons) {
  const stated = reasons.filter(({ code }) => code);
  const texts = stated.map(
    ({ code, loadType }) => (REASONS[code] ?? words(code)) + (loadType && ` (${loadName(loadType)})`),
  );
  return [...new Set(texts)].join('. ') || 'No reason is given';
}
