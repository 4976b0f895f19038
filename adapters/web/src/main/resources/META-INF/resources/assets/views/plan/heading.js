import { address, planAddress } from '../../lib/addresses.js';
import { send } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { planName } from '../../lib/names.js';
import { period } from '../../lib/time.js';
import { countBadges, statusBadge } from '../badges.js';
import { earlierRevisionNotice } from '../history.js';
import { buttonLink } from '../parts.js';
import { changeNotice } from '../problem.js';
import { exportLinks, pageHeading, tagLinks } from '../summary.js';
import { zoneHint } from '../zones.js';
import { openDetailsDialog } from './details-dialog.js';
import { restore } from './history.js';

/**
 * What the plan is, and what can be done with it as a whole.
 * @param {Api.Plan} plan
 * @param {number} newest the plan's newest revision, which may not be the one shown
 * @param {Drawing} drawing
 * @param {Api.Session} session
 */
export function planHeading(plan, newest, drawing, { mayWrite }) {
  const { id, revision, supersededBy } = plan;
  const outcome = h.div();

  async function remove() {
    if (!confirm(`Delete "${planName(plan)}" with its routes and their revisions? This can't be undone.`)) return;
    try {
      await send('DELETE', `/v1/plans/${id}`, { headers: { 'If-Match': `"${newest}"` } });
      location.assign('/');
    } catch (failure) {
      h.fill(outcome, changeNotice(failure, planAddress(id)));
    }
  }

  const details = [
    drawing.used.length > 0 && period(drawing),
    zoneHint(drawing),
    statusBadge(plan.status),
    newest > 1 && h.span({ class: 'badge' }, `Revision ${revision}`),
    countBadges(plan.findingCounts),
    tagLinks(plan.tags),
  ];
  const isNewest = revision === newest;
  const target = isNewest ? newest - 1 : revision;
  const goBack = h.button(
    { title: `Make the plan what it was at revision ${target}`, onclick: () => restore(id, target, newest, outcome) },
    isNewest ? 'Undo' : 'Restore this revision',
  );
  const controls = [
    exportLinks(`/v1/plans/${id}`, { withZip: plan.hasRequest, revision }),
    buttonLink(address('/compare', { from: id }), 'Compare'),
    mayWrite && [
      isNewest &&
        plan.hasRequest &&
        h.a({ class: 'button primary', href: address(planAddress(id), { edit: true }) }, 'Edit'),
      newest > 1 && goBack,
      h.button({ onclick: () => openDetailsDialog(plan) }, 'Name and status'),
      h.button({ onclick: remove }, 'Delete'),
    ],
  ];
  return [
    pageHeading(planName(plan), details, controls),
    outcome,
    !isNewest && earlierRevisionNotice(planAddress(id)),
    supersededBy &&
      h.p(
        { class: 'notice' },
        'Another plan has taken the place of this one. ',
        h.a({ href: planAddress(supersededBy) }, 'Open it.'),
      ),
  ];
}
