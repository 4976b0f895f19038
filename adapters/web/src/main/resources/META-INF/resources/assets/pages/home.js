import { address, get } from '../lib/api.js';
import { card, empty, field, h } from '../lib/dom.js';
import { planName } from '../lib/drawing.js';
import { date, when, zone } from '../lib/time.js';
import { cost, distance, duration, millis, number } from '../lib/units.js';
import { countBadges, problemNotice } from '../views/findings.js';
import { orderSearch } from '../views/order-search.js';
import { tagLinks } from '../views/summary.js';
import { table } from '../views/tables.js';
import { uploadForm } from '../views/upload.js';

const PAGE_SIZE = 20;
const FILTERS = { name: ['Exact name', 'text'], tag: ['Tag', 'text'], from: ['From', 'date'], to: ['To', 'date'] };

const sums = (plan) => plan.metrics.aggregatedRouteMetrics;
const COLUMNS = [
  { title: 'Plan', wraps: true, cell: (plan) => h('div', { class: 'row' }, h('a', { href: `/plans/${plan.id}` }, h('b', {}, planName(plan))), tagLinks(plan.tags)) },
  { title: 'Day', cell: ({ metrics }) => (metrics.earliestVehicleStartTime ? date(Date.parse(metrics.earliestVehicleStartTime)) : '–') },
  { title: 'Vehicles', numeric: true, cell: ({ metrics }) => number(metrics.usedVehicleCount) },
  { title: 'Shipments', numeric: true, cell: (plan) => number(sums(plan).performedShipmentCount) },
  { title: 'Skipped', numeric: true, cell: (plan) => number(plan.skippedShipmentCount) },
  { title: 'Distance', numeric: true, cell: (plan) => distance(sums(plan).travelDistanceMeters) },
  { title: 'Total time', numeric: true, cell: (plan) => duration(millis(sums(plan).totalDuration)) },
  { title: 'Cost', numeric: true, cell: ({ metrics }) => cost(metrics.totalCost) },
  { title: 'Findings', cell: (plan) => countBadges(plan.findingCounts) },
  { title: 'Stored', cell: (plan) => when(Date.parse(plan.createTime), Date.now()) },
];

/** @type {import('../main.js').Page} */
export async function render({ query, session, signal }) {
  const filters = Object.fromEntries(Object.keys(FILTERS).map((name) => [name, query.get(name)]));
  const pageToken = query.get('pageToken');
  const narrowed = Object.values(filters).some(Boolean) || Boolean(pageToken);
  const list = await get('/v1/plans', { ...filters, pageToken, pageSize: PAGE_SIZE, timeZone: zone() }).then(
    (page) => (page.plans.length || narrowed ? [filterForm(filters, narrowed), results(page, filters, pageToken)] : firstSteps(session)),
    (problem) => [filterForm(filters, narrowed), problemNotice(problem)]);
  return {
    title: 'Plans',
    content: [
      h('h1', {}, 'Plans'),
      h('div', { class: 'halves' },
        session.mayWrite && card('Store a plan', uploadForm(signal)),
        card('Find an order', await orderSearch(query.get('order')))),
      card('Stored plans', list),
    ],
  };
}

function filterForm(filters, narrowed) {
  const input = ([name, [label, type]]) => field(label, h('input', { name, type, value: filters[name] }));
  return h('form', { class: 'fields' }, Object.entries(FILTERS).map(input), h('button', {}, 'Filter'), narrowed && h('a', { class: 'button', href: '/' }, 'Clear'));
}

function results({ plans, nextPageToken }, filters, pageToken) {
  if (plans.length === 0) return empty('No plan matches.');
  const link = (text, token) => h('a', { class: 'button', href: address('/', { ...filters, pageToken: token }) }, text);
  return [
    table(COLUMNS, plans),
    (pageToken || nextPageToken) && h('div', { class: 'pager' }, pageToken && link('Newest'), nextPageToken && link('Older', nextPageToken)),
  ];
}

function firstSteps({ mayWrite }) {
  if (!mayWrite) return empty('No plan is stored yet. Plans will appear here once someone with the role writer stores one.');
  return h('div', { class: 'stack' },
    h('p', {}, h('b', {}, 'No plan is stored yet. '), "Drop a response from Google's Route Optimization API above. Add its request to have time windows, capacities and costs checked too."),
    h('p', {}, 'Nothing at hand? Try ', h('code', {}, 'examples/day.json'), ', a day for four vans in Chicago.'));
}
