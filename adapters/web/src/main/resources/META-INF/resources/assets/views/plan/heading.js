import { address, deskAddress } from '../../lib/addresses.js';
import { solverCredit } from '../../lib/credit.js';
import { namesIn } from '../../lib/drawing.js';
import { mayWriteIn } from '../../lib/fleets.js';
import * as h from '../../lib/html.js';
import { planName } from '../../lib/names.js';
import { useAction } from '../../lib/state.js';
import { period } from '../../lib/time.js';
import { countBadges, statusBadge } from '../badges.js';
import { useDialog } from '../dialog.js';
import { owningFleet } from '../fleets.js';
import { button, buttonLink } from '../parts.js';
import { problemNotice } from '../problem.js';
import { exportLinks, pageHeading, tagLinks } from '../summary.js';
import { pageZone } from '../zones.js';
import { deleteDialog } from './delete-dialog.js';
import { filingDialog } from './filing-dialog.js';
import { restore } from './history.js';

/**
 * @typedef {object} Heading
 * @property {Api.Plan} plan
 * @property {ToldRevision} newest which may not be the one shown
 * @property {Drawing} drawing
 * @property {Api.Fleets} access
 */

/** @import { ToldRevision } from './history.js' */

/** What the plan is, and what can be done with it as a whole. */
export const planHeading = h.component((/** @type {Heading} */ { plan, newest, drawing, access }) => {
  const { id, revision, supersededBy } = plan;
  const { open, shown } = useDialog();
  const { run, failure } = useAction();
  const mayWrite = mayWriteIn(access, plan.fleet);
  const isNewest = revision === newest.revision;

  const details = [
    drawing.used.length > 0 && period(drawing),
    pageZone(drawing),
    owningFleet(access, plan.fleet),
    statusBadge(plan.status),
    newest.revision > 1 && h.span({ class: 'badge' }, `Revision ${revision}`),
    countBadges(plan.findingCounts),
    tagLinks(plan.tags),
    solverCredit(drawing.source),
  ];
  // Taking a restore back brings back what it undid.
  const goingBack = isNewest ? (newest.cause === 'RESTORE' ? 'Redo' : 'Undo') : 'Restore this revision';
  const target = isNewest ? revision - 1 : revision;
  const goBack = button(goingBack, () => run(() => restore(id, target, newest.revision)), {
    title: `Make the plan what it was at revision ${target}`,
  });
  const controls = [
    exportLinks(`/v1/plans/${id}`, { withZip: plan.hasRequest, withVroom: plan.source === 'VROOM', revision }),
    buttonLink(address('/compare', { from: id }), 'Compare'),
    isNewest && !supersededBy && h.a({ class: 'button primary', href: deskAddress(id) }, 'Open the desk'),
    mayWrite && [
      newest.revision > 1 && !supersededBy && goBack,
      button('Name and status', () => open((close) => filingDialog({ plan, revision: newest.revision, close }))),
      button('Delete', () => open((close) => deleteDialog({ plan, revision: newest.revision, close }))),
    ],
  ];
  return [pageHeading(planName(plan), details, controls), problemNotice(failure, namesIn(drawing)), shown];
});
