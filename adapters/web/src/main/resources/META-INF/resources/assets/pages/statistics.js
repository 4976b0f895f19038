import { address } from '../lib/addresses.js';
import { get } from '../lib/api.js';
import { hasSeveral } from '../lib/fleets.js';
import * as h from '../lib/html.js';
import { words } from '../lib/names.js';
import { tagMeant } from '../lib/tags.js';
import { chosenZone, zoneTitle } from '../lib/time.js';
import { fleetFilter } from '../views/fleets.js';
import { dropdown, field, note } from '../views/parts.js';
import { problemNotice } from '../views/problem.js';
import { causeTable } from '../views/statistics/cause-table.js';
import { groupTable } from '../views/statistics/group-table.js';
import { GROUPINGS } from '../views/statistics/groupings.js';
import { repricing } from '../views/statistics/repricing.js';
import { timeChart } from '../views/statistics/time-chart.js';
import { statisticsTotals } from '../views/statistics/totals.js';
import { pageHeading } from '../views/summary.js';

const SCOPE =
  'Active plans and lone routes count, at their newest revision, and a route on the day that it starts. ' +
  "Costs include the plans' own, such as penalties for skipped orders.";

/** @import { Grouping } from '../views/statistics/groupings.js' */

/** @type {Page} */
export async function load({ query, access, session, reload }) {
  const grouping = GROUPINGS.find(({ name }) => name === query.get('groupBy')) ?? GROUPINGS[0];
  const filters = {
    fleet: query.get('fleet'),
    tag: await tagMeant(query.get('tag')),
    from: query.get('from'),
    to: query.get('to'),
    timeZone: chosenZone(),
  };
  const content = [
    pageHeading('Statistics', SCOPE),
    h.section({ class: 'card' }, form(grouping, filters, access)),
    await results(grouping, { ...filters, disjoint: true }).catch(problemNotice),
    session.mayWrite && repricing({ filters, onRepriced: reload }),
  ];
  return { title: 'Statistics', content };
}

/**
 * @param {Grouping} grouping
 * @param {Record<'fleet' | 'from' | 'to', string | null> & {tag?: string}} filters
 * @param {Api.Fleets} access
 */
function form(grouping, { fleet, tag, from, to }, access) {
  const offered = GROUPINGS.filter((each) => each.name !== 'fleet' || each === grouping || hasSeveral(access));
  const fleets = fleetFilter(access, fleet);
  return h.form(
    { class: 'fields' },
    field(
      'Group by',
      dropdown(
        { name: 'groupBy', defaultValue: grouping.name },
        offered.map(({ name }) => [name, words(name)]),
      ),
    ),
    fleets && field('Fleet', fleets),
    field('Tag', h.input({ name: 'tag', defaultValue: tag })),
    field('From', h.input({ name: 'from', type: 'date', defaultValue: from })),
    field('To', h.input({ name: 'to', type: 'date', defaultValue: to })),
    h.button({ class: 'primary' }, 'Show'),
  );
}

/**
 * The totals are asked for apart, as a route with two tags is in two groups.
 * @param {Grouping} grouping
 * @param {Query} filters
 */
async function results(grouping, filters) {
  const period = grouping.spanOf ? grouping : GROUPINGS[0];
  const rows = get('/v1/stats', { ...filters, groupBy: grouping.name });
  const [
    {
      groups: [whole],
    },
    { groups },
    overTime,
  ] = await Promise.all([
    get('/v1/stats', filters),
    rows,
    period === grouping ? rows : get('/v1/stats', { ...filters, groupBy: period.name }),
  ]);
  if (groups.length === 0) return note('No route matches.');
  const csv = address('/v1/stats', { ...filters, groupBy: grouping.name, format: 'csv' });
  return [
    statisticsTotals(whole),
    timeChart({ groups: overTime.groups, period }),
    groupTable(groups, grouping, csv),
    causeTable({ whole, groups, grouping }),
    zonesNote(overTime.groups),
  ];
}

/** @param {Api.Group[]} periods */
function zonesNote(periods) {
  const chosen = chosenZone();
  if (chosen) return note(`Days go by ${zoneTitle(chosen)}.`);
  const own = [...new Set(periods.flatMap(({ timeZones = [] }) => timeZones.map(zoneTitle)))].sort();
  return note("Days go by each plan's own time zone", own.length > 0 && `: ${own.join(', ')}`, '.');
}
