import { get } from '../lib/api.js';
import * as h from '../lib/html.js';
import { words } from '../lib/names.js';
import { date, fromWallClock, zone } from '../lib/time.js';
import { HOUR, cost, distance, duration, millis, number } from '../lib/units.js';
import { barChart } from '../views/bar-chart.js';
import { dropdown, field, note } from '../views/parts.js';
import { problemNotice } from '../views/problem.js';
import { figures, pageHeading } from '../views/summary.js';

const SCOPE =
  'Active plans and lone routes count, at their newest revision. ' +
  "Costs are the routes' own, without the penalties for skipped shipments.";

/**
 * @typedef {object} Grouping
 * @property {string} name as the API has it
 * @property {(key: string) => string} label
 * @property {(groups: Api.Group[]) => Api.Group[]} order
 */

/** @type {Grouping[]} */
const GROUPINGS = [
  { name: 'day', label: dayLabel, order: (groups) => groups.toReversed() },
  { name: 'vehicle', label: (key) => key || 'Unnamed vehicles', order: farthestFirst },
  { name: 'tag', label: (key) => key || 'No tag', order: farthestFirst },
];

/** @type {Page} */
export async function render({ query }) {
  const grouping = GROUPINGS.find(({ name }) => name === query.get('groupBy')) ?? GROUPINGS[0];
  const filters = { tag: query.get('tag'), from: query.get('from'), to: query.get('to'), timeZone: zone() };
  const content = [
    pageHeading('Statistics', SCOPE),
    h.section({ class: 'card' }, form(grouping, filters)),
    await results(grouping, filters).catch(problemNotice),
  ];
  return { title: 'Statistics', content };
}

/**
 * @param {Grouping} grouping
 * @param {Query} filters
 */
function form(grouping, { tag, from, to }) {
  /** @type {Choices} */
  const choices = GROUPINGS.map(({ name }) => [name, words(name)]);
  return h.form(
    { class: 'fields' },
    field('Group by', dropdown({ name: 'groupBy' }, choices, grouping.name)),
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
  return [totals(whole.groups[0]), actuals(whole.groups[0]), barChart(order(groups), name, label)];
}

/** @param {Api.Group} whole */
function totals({ routeCount, visitCount, metrics, totalCost, skippedShipmentCount }) {
  return figures({
    Routes: number(routeCount),
    Stops: number(visitCount),
    Distance: distance(metrics.travelDistanceMeters),
    Hours: duration(millis(metrics.totalDuration)),
    Cost: cost(totalCost),
    Skipped: number(skippedShipmentCount),
  });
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
 * By its noon, which no change of the clocks skips.
 * @param {string} isoDate
 */
function dayLabel(isoDate) {
  return date(fromWallClock(Date.parse(isoDate) + 12 * HOUR));
}

/** @param {Api.Group[]} groups */
function farthestFirst(groups) {
  return groups.toSorted((a, b) => b.metrics.travelDistanceMeters - a.metrics.travelDistanceMeters);
}
