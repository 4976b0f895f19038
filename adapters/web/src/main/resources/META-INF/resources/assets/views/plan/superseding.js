import { planAddress } from '../../lib/addresses.js';
import { send } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { planIfAny } from '../../lib/plans.js';
import { useAction, useLoaded } from '../../lib/state.js';
import { paged } from '../paging.js';
import { button, row } from '../parts.js';
import { alertBox, problemNotice } from '../problem.js';

/** @import { Problem } from '../../lib/problem.js' */

const PAGE_SIZE = 20;

/** Leads from a superseded plan to the one in its place, or says that there is none any more. */
export const successorNotice = h.component((/** @type {{plan: Api.Plan, mayWrite: boolean}} */ { plan, mayWrite }) => {
  const id = plan.supersededBy ?? '';
  const { value: isGone } = useLoaded(async () => !(await planIfAny(id)), [id]);
  const { run, failure } = useAction();
  if (!isGone) {
    const link = h.a({ href: planAddress(id) }, 'Open it.');
    return h.p({ class: 'notice' }, "Another plan has taken the place of this one, so it can't be changed. ", link);
  }
  const revive = () => setStatus(plan, 'ACTIVE').then(() => location.reload());
  return h.div(
    { class: 'notice stack' },
    h.p('The plan that took the place of this one has been deleted, so this day counts in no statistics.'),
    mayWrite && row(button('Make this plan active again', () => run(revive))),
    problemNotice(failure),
  );
});

/**
 * @param {Api.PlanSummary} plan
 * @param {Api.Status} status
 */
export function setStatus({ id, revision }, status) {
  return send('patch', '/v1/plans/{id}', { id }, { json: { status }, revision });
}

/**
 * The cancels and adds that a new plan would undo, with a way to go on.
 * @param {Problem} refusal
 * @param {(seenRevision?: number) => unknown} goOn
 */
export function undoNotice({ orders, revision }, goOn) {
  /** @param {Problem['orders'][number]} order */
  function item({ change, shipmentLabel }) {
    const fate = change === 'CANCELLED' ? 'was cancelled, and would be back' : 'was added, and would be gone';
    return h.li(`${shipmentLabel || 'An order with no label'} ${fate}.`);
  }
  return alertBox(
    h.p('Nothing was changed. This plan would undo changes to the one that it replaces:'),
    paged(orders, PAGE_SIZE, (page) => h.ul(page.map(item))),
    row(button('Replace it anyway', () => goOn(revision))),
  );
}
