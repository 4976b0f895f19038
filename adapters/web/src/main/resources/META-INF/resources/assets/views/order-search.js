import { planAddress, routeAddress } from '../lib/addresses.js';
import { get } from '../lib/api.js';
import * as h from '../lib/html.js';
import { period } from '../lib/time.js';
import { actions, field, note, stack } from './parts.js';
import { problemNotice } from './problem.js';
import { table } from './table.js';

const PAGE_SIZE = 5;

/** @type {Column<Api.FoundVisit>[]} */
const COLUMNS = [
  {
    title: 'Order',
    look: 'wraps',
    cell: ({ visit }) => [visit.shipmentLabel, h.small(visit.isPickup ? 'Pickup' : 'Delivery')],
  },
  {
    title: 'When',
    cell: ({ visit, endTime }) => period({ start: Date.parse(visit.startTime), end: Date.parse(endTime) }),
  },
  {
    title: 'Route',
    look: 'wraps',
    cell: ({ routeId, visitIndex, vehicleLabel }) =>
      h.a({ href: routeAddress(routeId, visitIndex) }, `${vehicleLabel || 'Unnamed vehicle'}, stop ${visitIndex + 1}`),
  },
  {
    title: 'Plan',
    cell: ({ planId, routeId, visitIndex }) =>
      planId && h.a({ href: planAddress(planId, routeId, visitIndex) }, 'Show in plan'),
  },
];

/**
 * Answers "when does this order arrive, and on what?", newest plan first.
 * @param {string | null} shipmentLabel
 */
export async function orderSearch(shipmentLabel) {
  const input = h.input({ type: 'search', name: 'order', value: shipmentLabel, required: true });
  const form = h.form({ class: 'fields', role: 'search' }, field('Shipment label', input), h.button('Find'));
  const results = stack(note('See when an order arrives, and on which vehicle, in every stored plan.'));

  /**
   * @param {Api.FoundVisit[]} listed
   * @param {string} [pageToken]
   */
  async function showMore(listed, pageToken) {
    try {
      const { visits, nextPageToken } = await get('/v1/visits', { shipmentLabel, pageToken, pageSize: PAGE_SIZE });
      const all = [...listed, ...visits];
      h.fill(
        results,
        all.length > 0 ? table(COLUMNS, all) : note(`No stop has exactly the label “${shipmentLabel}”.`),
        nextPageToken && actions(h.button({ onclick: () => showMore(all, nextPageToken) }, 'Show more')),
      );
    } catch (failure) {
      h.fill(results, problemNotice(failure));
    }
  }

  if (shipmentLabel) await showMore([]);
  return [form, results];
}
