import { address, planAddress } from '../../lib/addresses.js';
import { isProblem, send } from '../../lib/api.js';
import { solverCredit } from '../../lib/credit.js';
import { mayWriteIn } from '../../lib/fleets.js';
import * as h from '../../lib/html.js';
import { planName } from '../../lib/names.js';
import { period } from '../../lib/time.js';
import { countBadges, statusBadge } from '../badges.js';
import { owningFleet } from '../fleets.js';
import { earlierRevisionNotice } from '../history.js';
import { buttonLink } from '../parts.js';
import { alertBox, changeNotice } from '../problem.js';
import { exportLinks, pageHeading, tagLinks } from '../summary.js';
import { pageZone } from '../zones.js';
import { openDetailsDialog } from './details-dialog.js';
import { restore } from './history.js';
import { supersededNotice } from './superseding.js';

/**
 * What the plan is, and what can be done with it as a whole.
 * @param {Api.Plan} plan
 * @param {number} newest the plan's newest revision, which may not be the one shown
 * @param {Drawing} drawing
 * @param {Api.Fleets} access
 */
export function planHeading(plan, newest, drawing, access) {
  const { id, revision, supersededBy } = plan;
  const outcome = h.div();

  function askToRemove() {
    if (confirm(`Delete "${planName(plan)}" with its routes and their revisions? This can't be undone.`)) remove(false);
  }

  /** @param {boolean} force whether drivers' reports may go with it */
  async function remove(force) {
    try {
      await send('DELETE', address(`/v1/plans/${id}`, { force }), { headers: { 'If-Match': `"${newest}"` } });
      location.assign('/');
    } catch (failure) {
      h.fill(outcome, isProblem(failure, 'under-way') ? reportsWarning() : changeNotice(failure, planAddress(id)));
    }
  }

  function reportsWarning() {
    return alertBox(
      h.p('Drivers have reported on this plan, so it was not deleted. Their reports would be lost with it.'),
      h.button({ onclick: () => remove(true) }, 'Delete it with its reports'),
    );
  }

  const details = [
    drawing.used.length > 0 && period(drawing),
    pageZone(drawing),
    owningFleet(access, plan.fleet),
    statusBadge(plan.status),
    newest > 1 && h.span({ class: 'badge' }, `Revision ${revision}`),
    countBadges(plan.findingCounts),
    tagLinks(plan.tags),
    solverCredit(drawing.source),
  ];
  const isNewest = revision === newest;
  const target = isNewest ? newest - 1 : revision;
  const goBack = h.button(
    { title: `Make the plan what it was at revision ${target}`, onclick: () => restore(id, target, newest, outcome) },
    isNewest ? 'Undo' : 'Restore this revision',
  );
  const controls = [
    exportLinks(`/v1/plans/${id}`, { withZip: plan.hasRequest, withVroom: plan.source === 'VROOM', revision }),
    buttonLink(address('/compare', { from: id }), 'Compare'),
    mayWriteIn(access, plan.fleet) && [
      isNewest &&
        !supersededBy &&
        plan.hasRequest &&
        h.a({ class: 'button primary', href: address(planAddress(id), { edit: true }) }, 'Edit'),
      newest > 1 && !supersededBy && goBack,
      h.button({ onclick: () => openDetailsDialog(plan) }, 'Name and status'),
      h.button({ onclick: askToRemove }, 'Delete'),
    ],
  ];
  return [
    pageHeading(planName(plan), details, controls),
    outcome,
    !isNewest && earlierRevisionNotice(planAddress(id)),
    supersededBy && supersededNotice(supersededBy),
  ];
}
