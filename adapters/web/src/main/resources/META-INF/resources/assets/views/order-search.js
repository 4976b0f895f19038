import { address, get } from '../lib/api.js';
import { empty, field, fill, h } from '../lib/dom.js';
import { period } from '../lib/time.js';
import { routeAddress } from './details.js';
import { problemNotice } from './findings.js';
import { table } from './tables.js';

const PAGE_SIZE = 5;

const COLUMNS = [
  { title: 'Order', wraps: true, cell: ({ visit }) => [visit.shipmentLabel, h('small', {}, visit.isPickup ? 'Pickup' : 'Delivery')] },
  { title: 'When', cell: ({ visit, endTime }) => period(Date.parse(visit.startTime), Date.parse(endTime)) },
  {
    title: 'Route', wraps: true,
    cell: ({ routeId, visitIndex, vehicleLabel }) =>
      h('a', { href: routeAddress({ id: routeId }, visitIndex) }, `${vehicleLabel || 'Unnamed vehicle'}, stop ${visitIndex + 1}`),
  },
  {
    title: 'Plan',
    cell: ({ planId, routeId, visitIndex }) =>
      planId && h('a', { href: address(`/plans/${planId}`, { route: routeId, stop: visitIndex + 1 }) }, 'Show in plan'),
  },
];

/** Answers "when does this order arrive, and on what?", newest plan first. */
export async function orderSearch(shipmentLabel) {
  const results = h('div', { class: 'stack' });

  async function show(earlier, pageToken) {
    try {
      const page = await get('/v1/visits', { shipmentLabel, pageToken, pageSize: PAGE_SIZE });
      const visits = [...earlier, ...page.visits];
      fill(results,
        visits.length ? table(COLUMNS, visits) : empty(`No stop has the label “${shipmentLabel}”. It must match exactly.`),
        page.nextPageToken && h('div', { class: 'pager' }, h('button', { onclick: () => show(visits, page.nextPageToken) }, 'Show more')));
    } catch (problem) {
      fill(results, problemNotice(problem));
    }
  }

  if (shipmentLabel) await show([]);
  else fill(results, empty('See when an order arrives, and on which vehicle, in every stored plan.'));
  const input = h('input', { type: 'search', name: 'order', value: shipmentLabel, required: true });
  return [h('form', { class: 'fields', role: 'search' }, field('Shipment label', input), h('button', {}, 'Find')), results];
}
