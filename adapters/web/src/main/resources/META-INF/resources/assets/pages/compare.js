import { get } from '../lib/api.js';
import { card, empty, field, h, select } from '../lib/dom.js';
import { planName, shipmentName } from '../lib/drawing.js';
import { dateAndClock } from '../lib/time.js';
import { change, cost, distance, duration, millis, number } from '../lib/units.js';
import { pageHeading } from '../views/summary.js';
import { paged, table } from '../views/tables.js';

const CHOICES = 200;
const CHANGES = { ADDED: 'Added', REMOVED: 'Removed', MOVED: 'Moved', RESEQUENCED: 'Reordered', RETIMED: 'Retimed' };
const DURATIONS = {
  totalDuration: 'Total time', travelDuration: 'Travel', visitDuration: 'At stops',
  waitDuration: 'Waiting', breakDuration: 'Breaks', delayDuration: 'Delays',
};

/** @type {import('../main.js').Page} */
export async function render({ query }) {
  const route = query.get('route');
  const subject = await (route ? revisions(encodeURIComponent(route)) : plans(query));
  const [from, to] = [query.get('from'), query.get('to')];
  const other = (taken) => subject.options.find(([value]) => String(value) !== String(taken))?.[0];
  const after = to ?? other(from);
  const form = h('form', { class: 'fields' },
    route && h('input', { type: 'hidden', name: 'route', value: route }),
    field('Before', select({ name: 'from' }, subject.options, from ?? other(after))),
    field('After', select({ name: 'to' }, subject.options, after)),
    h('button', { class: 'primary' }, 'Compare'));
  const diff = from && to && (await subject.diff(encodeURIComponent(from), encodeURIComponent(to)));
  return {
    title: subject.title,
    content: [
      pageHeading(subject.title, subject.note),
      h('section', { class: 'card' }, subject.options.length > 1 ? form : empty('There is nothing to compare yet: it takes two.')),
      diff && h('div', { class: 'halves' }, card('Totals', totals(diff)), card('Shipments that changed', shipments(diff))),
    ],
  };
}

async function plans(query) {
  const { plans: newest } = await get('/v1/plans', { pageSize: CHOICES });
  const missing = [...new Set([query.get('from'), query.get('to')])].filter((id) => id && !newest.some((plan) => plan.id === id));
  const older = await Promise.all(missing.map((id) => get(`/v1/plans/${encodeURIComponent(id)}`)));
  return {
    title: 'Compare plans',
    note: 'To compare two revisions of a route, start from its page.',
    options: [...newest, ...older].map((plan) => [plan.id, `${planName(plan)} (stored ${dateAndClock(Date.parse(plan.createTime))})`]),
    diff: (from, to) => get(`/v1/plans/${from}/diff/${to}`),
  };
}

async function revisions(id) {
  const { revision: newest, route } = await get(`/v1/routes/${id}`);
  return {
    title: 'Compare revisions',
    note: h('a', { href: `/routes/${id}` }, route.vehicleLabel || `Vehicle ${route.vehicleIndex ?? 0}`),
    options: Array.from({ length: newest }, (_, i) => [newest - i, `Revision ${newest - i}`]),
    diff: (from, to) => get(`/v1/routes/${id}/diff`, { from, to }),
  };
}

function totals({ metrics, totalCost }) {
  const measure = (name, read, format) => ({ name, format, before: read(metrics.before), after: read(metrics.after) });
  const rows = [
    { name: 'Cost', format: cost, ...totalCost },
    measure('Shipments', (side) => side.performedShipmentCount, number),
    measure('Distance', (side) => side.travelDistanceMeters, distance),
    ...Object.entries(DURATIONS).map(([key, name]) => measure(name, (side) => millis(side[key]), duration)),
  ];
  return table([
    { title: 'Measure', cell: ({ name }) => name },
    { title: 'Before', numeric: true, cell: ({ before, format }) => format(before) },
    { title: 'After', numeric: true, cell: ({ after, format }) => format(after) },
    { title: 'Change', numeric: true, cell: ({ before, after, format }) => h('b', {}, change(after - before, format)) },
  ], rows);
}

function shipments({ shipments: changed }) {
  if (changed.length === 0) return empty('None: every shipment keeps its vehicle, its turn and its time.');
  const vehicles = (item) => (item.change === 'MOVED' ? `${item.fromVehicle} → ${item.toVehicle}` : (item.toVehicle ?? item.fromVehicle));
  const columns = [
    { title: 'Order', wraps: true, cell: shipmentName },
    { title: 'Change', cell: (item) => CHANGES[item.change] },
    { title: 'Vehicle', wraps: true, cell: vehicles },
    { title: 'Time', numeric: true, cell: ({ shift }) => change(millis(shift), duration) },
  ];
  const tally = [...Map.groupBy(changed, (item) => item.change)].map(([kind, items]) =>
    h('span', { class: 'badge' }, `${number(items.length)} ${CHANGES[kind].toLowerCase()}`));
  return [h('div', { class: 'row' }, tally), paged(changed, 25, (page) => table(columns, page)).element];
}
