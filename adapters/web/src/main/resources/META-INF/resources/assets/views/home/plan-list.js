import { address, planAddress } from '../../lib/addresses.js';
import { get } from '../../lib/api.js';
import { hasSeveral } from '../../lib/fleets.js';
import * as h from '../../lib/html.js';
import { planName } from '../../lib/names.js';
import { tagMeant } from '../../lib/tags.js';
import { chosenZone, date, when, zoneOf, zoneTitle } from '../../lib/time.js';
import { cost, distance, duration, millis, number } from '../../lib/units.js';
import { countBadges, statusBadge } from '../badges.js';
import { actions, buttonLink, dropdown, field, note, row, stack } from '../parts.js';
import { problemNotice } from '../problem.js';
import { tagLinks } from '../summary.js';
import { table } from '../table.js';

const PAGE_SIZE = 20;

const FILTERS = [
  { name: 'q', label: 'Words of the name', type: 'text' },
  { name: 'tag', label: 'Tag', type: 'text' },
  { name: 'from', label: 'From', type: 'date' },
  { name: 'to', label: 'To', type: 'date' },
];

/** @type {Choices} */
const STATUSES = [
  ['', 'Any'],
  ['ACTIVE', 'Active'],
  ['DRAFT', 'Draft'],
  ['SUPERSEDED', 'Superseded'],
];

/** @type {Column<Api.PlanSummary>} */
const FLEET = { title: 'Fleet', cell: (plan) => plan.fleet };

/** @type {Column<Api.PlanSummary>[]} */
const COLUMNS = [
  { title: 'Plan', look: 'wraps', cell: nameAndTags },
  { title: 'Day', cell: firstDay },
  { title: 'Vehicles', look: 'numeric', cell: (plan) => number(plan.metrics.usedVehicleCount) },
  { title: 'Shipments', look: 'numeric', cell: (plan) => number(sums(plan).performedShipmentCount) },
  { title: 'Distance', look: 'numeric', cell: (plan) => distance(sums(plan).travelDistanceMeters) },
  { title: 'Total time', look: 'numeric', cell: (plan) => duration(millis(sums(plan).totalDuration)) },
  { title: 'Cost', look: 'numeric', cell: (plan) => cost(plan.metrics.totalCost) },
  { title: 'Skipped', look: 'numeric', cell: (plan) => number(plan.skippedShipmentCount) },
  { title: 'Findings', cell: (plan) => countBadges(plan.findingCounts) },
  { title: 'Stored', cell: (plan) => when(Date.parse(plan.createTime), Date.now(), zoneOf(plan)) },
];

/**
 * The stored plans, as the address filters and pages them.
 * @param {PageRequest} page
 */
export async function planList({ query, session, access }) {
  const filters = Object.fromEntries(
    [...FILTERS.map(({ name }) => name), 'status', 'name', 'fleet'].map((name) => [name, query.get(name)]),
  );
  const pageToken = query.get('pageToken');
  const narrowed = Boolean(pageToken) || Object.values(filters).some(Boolean);
  const form = h.form(
    { class: 'fields' },
    FILTERS.map(({ name, label, type }) => field(label, h.input({ name, type, defaultValue: filters[name] }))),
    field('Status', dropdown({ name: 'status', defaultValue: filters.status ?? '' }, STATUSES)),
    filters.fleet && h.input({ type: 'hidden', name: 'fleet', value: filters.fleet }),
    h.button('Filter'),
    narrowed && buttonLink('/', 'Clear'),
  );
  try {
    const tag = await tagMeant(filters.tag);
    const page = await get('/v1/plans', { ...filters, tag, pageToken, pageSize: PAGE_SIZE, timeZone: chosenZone() });
    if (page.plans.length === 0) return narrowed ? [form, note('No plan matches.')] : firstSteps(session);
    const newest = pageToken && buttonLink(address('/', filters), 'Newest');
    const older =
      page.nextPageToken && buttonLink(address('/', { ...filters, pageToken: page.nextPageToken }), 'Older');
    const columns = hasSeveral(access) ? COLUMNS.toSpliced(1, 0, FLEET) : COLUMNS;
    return [form, table(columns, page.plans), (newest || older) && actions(newest, older)];
  } catch (failure) {
    return [form, problemNotice(failure)];
  }
}

/** @param {Api.Session} session */
function firstSteps({ mayWrite }) {
  if (!mayWrite) return note('No plan is stored yet. Plans appear here once someone with the role writer stores one.');
  return stack(
    h.p(
      h.b('No plan is stored yet. '),
      "Drop a response from Google's Route Optimization API above. ",
      'Add its request to have time windows, capacities and costs checked too.',
    ),
    h.p('Nothing at hand? Try ', h.code('examples/day.json'), ', a day for four vans in Chicago.'),
  );
}

/** @param {Api.PlanSummary} plan */
function nameAndTags(plan) {
  return row(h.a({ href: planAddress(plan.id) }, h.b(planName(plan))), statusBadge(plan.status), tagLinks(plan.tags));
}

/** @param {Api.PlanSummary} plan */
function firstDay(plan) {
  const start = plan.metrics.earliestVehicleStartTime;
  const timeZone = zoneOf(plan);
  return [h.div(start ? date(Date.parse(start), timeZone) : '–'), h.small(zoneTitle(timeZone))];
}

/** @param {Api.PlanSummary} plan */
function sums(plan) {
  return plan.metrics.aggregatedRouteMetrics ?? {};
}
