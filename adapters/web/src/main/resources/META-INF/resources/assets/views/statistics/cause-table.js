import * as h from '../../lib/html.js';
import { words } from '../../lib/names.js';
import { change, count, number } from '../../lib/units.js';
import { amountOf, CAUSES, differenceText, linesOfTheDay, SCALES, unservedText, useScale } from '../account/causes.js';
import { waterfall } from '../account/waterfall.js';
import { note } from '../parts.js';
import { pagedTable } from '../table.js';
import { groupName } from './groupings.js';

/** @import { Grouping } from './groupings.js' */

const ROWS_PER_PAGE = 15;

/** Why finished routes differed from their plans: as a whole, and group by group. */
export const causeTable = h.component(
  (
    /** @type {{whole: Api.Group, groups: Api.Group[], grouping: Grouping}} */ { whole: { account }, groups, grouping },
  ) => {
    const { scale, picker } = useScale(account?.plannedCost !== undefined);
    if (!account) return null;
    const rows = groups.flatMap((group) =>
      group.account ? { ...group.account, name: groupName(group, grouping) } : [],
    );
    const causes = /** @type {Api.Cause[]} */ (Object.keys(CAUSES)).filter((cause) =>
      rows.some((each) => change(amountOf(linesOfTheDay(each), cause, scale.read), scale.format) !== '–'),
    );
    /** @typedef {(typeof rows)[number]} Row */
    /** @type {Column<Row>[]} */
    const columns = [
      { title: words(grouping.name), look: 'wraps', cell: (each) => each.name },
      ...causes.map(
        /** @returns {Column<Row>} */ (cause) => ({
          title: CAUSES[cause],
          look: 'numeric',
          cell: (each) => change(amountOf(each.lines, cause, scale.read), scale.format),
        }),
      ),
      { title: 'In all', look: 'numeric', cell: (each) => [differenceText(each, scale), h.small(unservedText(each))] },
    ];
    return h.section(
      { class: 'card', 'aria-label': 'Causes' },
      h.div({ class: 'toolbar' }, h.h2('Why the days differed from their plans'), picker),
      note(
        `For ${count(account.routeCount, 'finished route')}.`,
        account.pendingRouteCount > 0 && ` ${number(account.pendingRouteCount)} more are still being worked out.`,
        scale === SCALES.cost &&
          account.routesWithoutCost > 0 &&
          ` ${number(account.routesWithoutCost)} of them have no prices, and count only in hours.`,
      ),
      waterfall(account, scale),
      pagedTable(columns, grouping.spanOf ? rows.toReversed() : rows, ROWS_PER_PAGE),
    );
  },
);
