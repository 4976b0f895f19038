import * as h from '../../lib/html.js';
import { greatest } from '../../lib/lists.js';
import { words } from '../../lib/names.js';
import { duration, millis, number, percent, UNKNOWN } from '../../lib/units.js';
import { ACTIVITIES, activityLegend } from '../legend.js';
import { note } from '../parts.js';
import { pagedTable } from '../table.js';
import { groupName } from './groupings.js';
import { MEASURES } from './measures.js';

const PAGE_SIZE = 31;

/** @import { Grouping } from './groupings.js' */
/** @import { Measure } from './measures.js' */

/**
 * A table whose cells are bars, so that it reads the same by eye and by ear.
 * @param {Api.Group[]} groups
 * @param {Grouping} grouping
 * @param {string} csv the address of the same as a file
 */
export function groupTable(groups, grouping, csv) {
  const farthestFirst = groups.toSorted((a, b) => MEASURES.distance.read(b) - MEASURES.distance.read(a));
  // Vehicles of different fleets may share a label.
  const sharesKeys = new Set(groups.map(({ key }) => key)).size < groups.length;
  /** @type {(Column<Api.Group> | false)[]} */
  const columns = [
    {
      title: words(grouping.name),
      look: 'wraps',
      cell: (group) => [groupName(group, grouping), sharesKeys && group.keys?.fleet && ` (${group.keys.fleet})`],
    },
    { title: 'Routes', look: 'numeric', cell: ({ routeCount }) => number(routeCount) },
    barColumn(MEASURES.distance, groups),
    barColumn(MEASURES.hours, groups, activities),
    barColumn(MEASURES.cost, groups),
    groups.some(({ routesWithoutCost }) => routesWithoutCost > 0) && {
      title: 'Routes without a cost',
      look: 'numeric',
      cell: ({ routesWithoutCost }) => number(routesWithoutCost),
    },
    { title: 'Skipped', look: 'numeric', cell: ({ skippedShipmentCount }) => number(skippedShipmentCount) },
  ];
  const download = h.a({ class: 'button', href: csv, download: '' }, 'CSV');
  return h.section(
    { class: 'card', 'aria-label': 'Chart' },
    h.div({ class: 'toolbar' }, h.h2(`By ${grouping.name}`), activityLegend(), download),
    pagedTable(columns, grouping.spanOf ? groups.toReversed() : farthestFirst, PAGE_SIZE),
    grouping.name === 'vehicle' &&
      note("A plan's skipped orders and their penalties count with the vehicle that leaves first."),
    grouping.name === 'tag' && note('A plan with several tags counts under each.'),
  );
}

/**
 * @param {Measure} measure
 * @param {Api.Group[]} groups
 * @param {(group: Api.Group) => Child} [parts] what divides a bar
 * @returns {Column<Api.Group>}
 */
function barColumn({ title, read, format }, groups, parts) {
  const most = greatest(groups, (group) => read(group) ?? 0);

  /** @param {Api.Group} group */
  function cell(group) {
    const amount = read(group);
    if (amount === undefined) return UNKNOWN;
    const bar = h.div({ class: 'bar', style: { width: percent(amount, most) } }, parts?.(group));
    return h.div({ class: 'measure' }, h.span(format(amount)), h.div(bar));
  }
  return { title, look: 'bars', cell };
}

/** @param {Api.Group} group */
function activities({ metrics }) {
  return ACTIVITIES.map((kind) => {
    const spent = millis(metrics[`${kind}Duration`]);
    return (
      spent > 0 &&
      h.i({ class: `kind ${kind}`, title: `${words(kind)}: ${duration(spent)}`, style: { flexGrow: spent } })
    );
  });
}
