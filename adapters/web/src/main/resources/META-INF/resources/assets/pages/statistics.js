import { get } from '../lib/api.js';
import { empty, field, h, select } from '../lib/dom.js';
import { percent } from '../lib/scale.js';
import { date, fromWallClock, zone } from '../lib/time.js';
import { HOUR, cost, distance, duration, millis, number, words } from '../lib/units.js';
import { problemNotice } from '../views/findings.js';
import { figures, pageHeading } from '../views/summary.js';
import { paged, table } from '../views/tables.js';
import { legend } from '../views/timeline.js';

const KINDS = ['travel', 'visit', 'wait', 'break', 'delay'];
const GROUPINGS = new Map([
  ['day', (key) => date(fromWallClock(Date.parse(key) + 12 * HOUR))],
  ['vehicle', (key) => key || 'Unnamed vehicles'],
  ['tag', (key) => key || 'No tag'],
]);

const meters = (group) => group.metrics.travelDistanceMeters;
const time = (group) => millis(group.metrics.totalDuration);
const spent = (group) => group.totalCost;

/** @type {import('../main.js').Page} */
export async function render({ query }) {
  const groupBy = GROUPINGS.has(query.get('groupBy')) ? query.get('groupBy') : 'day';
  const filters = { tag: query.get('tag'), from: query.get('from'), to: query.get('to'), timeZone: zone() };
  const input = (label, name, type) => field(label, h('input', { name, type, value: filters[name] }));
  const form = h('form', { class: 'fields' },
    field('Group by', select({ name: 'groupBy' }, [...GROUPINGS.keys()].map((key) => [key, words(key)]), groupBy)),
    input('Tag', 'tag', 'text'), input('From', 'from', 'date'), input('To', 'to', 'date'),
    h('button', { class: 'primary' }, 'Show'));
  const results = await Promise.all([get('/v1/stats', filters), get('/v1/stats', { ...filters, groupBy })]).then(
    ([all, { groups }]) => (groups.length ? [totals(all.groups[0]), chart(groups, groupBy)] : [empty('No route matches.')]),
    (problem) => [problemNotice(problem)]);
  return {
    title: 'Statistics',
    content: [
      pageHeading('Statistics', 'Every stored route counts, at its newest revision. Use a tag to leave drafts out.'),
      h('section', { class: 'card' }, form),
      ...results,
    ],
  };
}

function totals(all) {
  return figures([
    ['Routes', number(all.routeCount)], ['Stops', number(all.visitCount)],
    ['Distance', distance(meters(all))], ['Hours', duration(time(all))], ['Cost', cost(spent(all))],
  ]);
}

/** A table whose cells are bars, so that it reads the same by eye and by ear. */
function chart(groups, groupBy) {
  const bars = (title, measure, format, parts) => {
    const most = groups.reduce((largest, group) => Math.max(largest, measure(group)), 0);
    const bar = (group) => h('div', { class: 'bar', style: { width: percent(measure(group), most) } }, parts?.(group));
    return { title, cell: (group) => h('div', { class: 'measure' }, h('span', {}, format(measure(group))), h('div', {}, bar(group))) };
  };
  const activities = (group) => KINDS.map((kind) => {
    const ms = millis(group.metrics[`${kind}Duration`]);
    return ms > 0 && h('i', { class: `kind ${kind}`, title: `${words(kind)}: ${duration(ms)}`, style: { 'flex-grow': ms } });
  });
  const columns = [
    { title: words(groupBy), wraps: true, cell: ({ key }) => GROUPINGS.get(groupBy)(key) },
    { title: 'Routes', numeric: true, cell: ({ routeCount }) => number(routeCount) },
    bars('Distance', meters, distance), bars('Hours', time, duration, activities), bars('Cost', spent, cost),
  ];
  const ordered = groupBy === 'day' ? groups.toReversed() : groups.toSorted((a, b) => meters(b) - meters(a));
  return h('section', { class: 'card chart', 'aria-label': 'Chart' },
    h('div', { class: 'toolbar' }, h('h2', {}, `By ${groupBy}`), legend(KINDS)),
    paged(ordered, 31, (page) => table(columns, page)).element);
}
