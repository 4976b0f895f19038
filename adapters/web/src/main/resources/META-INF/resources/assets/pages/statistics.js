import { get } from '../lib/api.js';
import { hasSeveral } from '../lib/fleets.js';
import * as h from '../lib/html.js';
import { words } from '../lib/names.js';
import { chosenZone, date } from '../lib/time.js';
import { cost, count, distance, duration, millis, number } from '../lib/units.js';
import { barChart } from '../views/bar-chart.js';
import { fleetFilter } from '../views/fleets.js';
import { dropdown, field, note } from '../views/parts.js';
import { problemNotice } from '../views/problem.js';
import { figures, pageHeading } from '../views/summary.js';
import { zoneTitle } from '../views/zones.js';

const SCOPE =
  'Active plans and lone routes count, at their newest revision. ' +
  "Costs include the plans' own, such as penalties for skipped orders, except by vehicle.";

/**
 * @typedef {object} Grouping
 * @property {string} name as the API has it
 * @property {(key: string) => string} label
 * @property {(groups: Api.Group[]) => Api.Group[]} order
 */

/** @type {Grouping[]} */
const GROUPINGS = [
  { name: 'day', label: (key) => date(Date.parse(key), 'UTC'), order: (groups) => groups.toReversed() },
  { name: 'vehicle', label: (key) => key || 'Unnamed vehicles', order: farthestFirst },
  { name: 'tag', label: (key) => key || 'No tag', order: farthestFirst },
  { name: 'fleet', label: (key) => key, order: farthestFirst },
];

/** @type {Page} */
export async function render({ query, access }) {
  const grouping = GROUPINGS.find(({ name }) => name === query.get('groupBy')) ?? GROUPINGS[0];
  const filters = {
    fleet: query.get('fleet'),
    tag: query.get('tag'),
    from: query.get('from'),
    to: query.get('to'),
    timeZone: chosenZone(),
  };
  const content = [
    pageHeading('Statistics', SCOPE),
    h.section({ class: 'card' }, form(grouping, filters, access)),
    await results(grouping, filters).catch(problemNotice),
  ];
  return { title: 'Statistics', content };
}

/**
 * @param {Grouping} grouping
 * @param {Record<'fleet' | 'tag' | 'from' | 'to', string | null>} filters
 * @param {Api.Fleets} access
 */
function form(grouping, { fleet, tag, from, to }, access) {
  const offered = GROUPINGS.filter((each) => each.name !== 'fleet' || each === grouping || hasSeveral(access));
  /** @type {Choices} */
  const choices = offered.map(({ name }) => [name, words(name)]);
  const fleets = fleetFilter(access, fleet);
  return h.form(
    { class: 'fields' },
    field('Group by', dropdown({ name: 'groupBy' }, choices, grouping.name)),
    fleets && field('Fleet', fleets),
    field('Tag', h.input({ name: 'tag', value: tag })),
    field('From', h.input({ name: 'from', type: 'date', value: from })),
    field('To', h.input({ name: 'to', type: 'date', value: to })),
    h.button({ class: 'primary' }, 'Show'),
  );
}

/**
 * The totals are asked for apart, as a route with two tags is in two groups.
 * @param {Grouping} grouping
 * @param {Query} filters
 */
async function results({ name, label, order }, filters) {
  const [whole, { groups }] = await Promise.all([
    get('/v1/stats', filters),
    get('/v1/stats', { ...filters, groupBy: name }),
  ]);
  if (groups.length === 0) return note('No route matches.');
  return [
    totals(whole.groups[0]),
    gaps(whole.groups[0]),
    actuals(whole.groups[0]),
    barChart(order(withFleets(groups)), name, label),
    zonesNote(groups),
  ];
}

/**
 * Vehicles of different fleets may share a label.
 * @param {Api.Group[]} groups
 */
function withFleets(groups) {
  if (new Set(groups.map(({ key }) => key)).size === groups.length) return groups;
  return groups.map((group) => ({ ...group, key: `${group.key} (${group.keys?.fleet})`.trim() }));
}

/** @param {Api.Group} whole */
function totals({ routeCount, visitCount, metrics, overallCost, skippedShipmentCount }) {
  return figures({
    Routes: number(routeCount),
    Stops: number(visitCount),
    Distance: distance(metrics.travelDistanceMeters),
    Hours: duration(millis(metrics.totalDuration)),
    Cost: cost(overallCost),
    Skipped: number(skippedShipmentCount),
  });
}

/** @param {Api.Group} whole */
function gaps({ routesWithoutCost, plansWithoutOwnCosts }) {
  const lacking = [
    routesWithoutCost > 0 && count(routesWithoutCost, 'route'),
    plansWithoutOwnCosts > 0 && `the penalties of ${count(plansWithoutOwnCosts, 'plan')}`,
  ].filter(Boolean);
  return lacking.length > 0 && note(`The cost leaves out ${lacking.join(' and ')}, for want of prices.`);
}

/** @param {Api.Group} whole */
function actuals({ actual }) {
  return (
    actual &&
    figures({
      Done: number(actual.succeeded),
      Failed: number(actual.failed),
      'Skipped by drivers': number(actual.skipped),
      'On time': `${number(actual.onTime)} of ${number(actual.onTime + actual.late)}`,
      'Mean delay': duration(millis(actual.meanArrivalDelay)),
      'Out of order': number(actual.outOfOrder),
    })
  );
}

/**
 * Only groups that are days name their zones.
 * @param {Api.Group[]} groups
 */
function zonesNote(groups) {
  const chosen = chosenZone();
  if (chosen) return note(`Days go by ${zoneTitle(chosen)}.`);
  const own = [...new Set(groups.flatMap(({ timeZones = [] }) => timeZones.map(zoneTitle)))].sort();
  return note("Days go by each plan's own time zone", own.length > 0 && `: ${own.join(', ')}`, '.');
}

/** @param {Api.Group[]} groups */
function farthestFirst(groups) {
  return groups.toSorted((a, b) => b.metrics.travelDistanceMeters - a.metrics.travelDistanceMeters);
}
