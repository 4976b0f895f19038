import { get } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { vehicleName } from '../../lib/names.js';
import { useLoaded } from '../../lib/state.js';
import { change, number } from '../../lib/units.js';
import { useDialog } from '../dialog.js';
import { button, note, stack } from '../parts.js';
import { problemNotice } from '../problem.js';
import { pagedTable } from '../table.js';
import { amountOf, CAUSES, differenceText, linesOfTheDay, useScale } from './causes.js';
import { vanAccount } from './van-account.js';
import { waterfall } from './waterfall.js';

/** @import { Scale } from './causes.js' */

const VANS_PER_PAGE = 10;

/** Why the day differs from the solver's plan. It is nothing while it doesn't. */
export const planAccount = h.component((/** @type {{planId: string}} */ { planId: id }) => {
  const { value: account, failure } = useLoaded(() => get('/v1/plans/{id}/account', { id }), [id]);
  const { scale, picker } = useScale(account?.plannedCost !== undefined);
  const { open, shown } = useDialog();
  if (!account) return problemNotice(failure);
  if (
    account.unservedCount === 0 &&
    [account, ...account.routes].every((balance) => linesOfTheDay(balance).length === 0)
  )
    return null;

  /** @param {Api.RouteAccount} route */
  const overrun = (route) => scale.ends(route)[1] - scale.ends(route)[0];
  /** @param {Api.RouteAccount} route */
  const vanButton = ({ vehicleIndex, vehicleLabel: label }) => {
    const van = vehicleName({ vehicleIndex, label });
    return button(van, () => open((close) => vanAccount({ planId: id, vehicleIndex, van, scale, close })), {
      class: 'link',
    });
  };
  /** @type {Column<Api.RouteAccount>[]} */
  const columns = [
    { title: 'Van', look: 'wraps', cell: vanButton },
    { title: 'Difference', look: 'numeric', cell: (route) => differenceText(route, scale) },
    { title: 'Mostly', look: 'wraps', cell: (route) => largestCause(route, scale) },
    { title: 'Missed windows', look: 'numeric', cell: ({ missedWindows }) => number(missedWindows.length) },
  ];
  const isUnderWay = account.routes.some(({ state }) => state === 'NOT_STARTED' || state === 'UNDER_WAY');
  return h.section(
    { class: 'card', 'aria-label': 'Account of the day' },
    h.div({ class: 'toolbar' }, h.h2('Account of the day'), picker),
    isUnderWay && note('Routes that have not ended count as they are forecast.'),
    h.div(
      { class: 'halves' },
      stack(waterfall(account, scale)),
      stack(
        pagedTable(
          columns,
          account.routes.toSorted((a, b) => overrun(b) - overrun(a)),
          VANS_PER_PAGE,
        ),
        ownNote(account.own, scale),
      ),
    ),
    shown,
  );
});

/**
 * @param {Api.Balance} balance
 * @param {Scale} scale
 */
function largestCause(balance, { read }) {
  const lines = linesOfTheDay(balance);
  // One edit may undo another.
  const sums = lines.map(({ cause }) => ({ cause, size: Math.abs(amountOf(lines, cause, read)) }));
  const [largest] = sums.filter(({ size }) => size > 0).sort((a, b) => b.size - a.size);
  return largest && CAUSES[largest.cause];
}

/**
 * @param {Api.Balance} own
 * @param {Scale} scale
 */
function ownNote(own, scale) {
  const [planned, actual] = scale.ends(own);
  return (
    planned !== actual &&
    note(`Orders on no route, and the plan's whole span: ${change(actual - planned, scale.format)}.`)
  );
}
