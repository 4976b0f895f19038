import { planAddress } from '../../lib/addresses.js';
import { get, send } from '../../lib/api.js';
import { deedTexts } from '../../lib/deeds.js';
import * as h from '../../lib/html.js';
import { skippedText } from '../../lib/names.js';
import { useAction } from '../../lib/state.js';
import { cost, number } from '../../lib/units.js';
import { historyTable } from '../history.js';
import { button } from '../parts.js';
import { problemNotice } from '../problem.js';

const PAGE_SIZE = 10;
const DEEDS_SHOWN = 3;

/** @typedef {Api.PlanRevision & {done: string[], deedCount: number}} ToldRevision */

/**
 * A page of a plan's revisions, the newest first, each with what it did.
 * @param {string} id
 * @param {string} [pageToken]
 * @returns {Promise<{revisions: ToldRevision[], nextPageToken?: string}>}
 */
export async function planRevisions(id, pageToken) {
  const page = await get('/v1/plans/{id}/revisions', { id, pageToken, pageSize: PAGE_SIZE });
  const until = page.revisions[0].revision;
  const journal =
    until > 1
      ? await get('/ui/plans/{id}/journal', { id, after: until - page.revisions.length, until })
      : { revisions: [] };
  const revisions = page.revisions.map((entry) => {
    const { deeds = [], deedCount = 0 } = journal.revisions.find(({ revision }) => revision === entry.revision) ?? {};
    const done = deedTexts(deeds);
    return { ...entry, done, deedCount: deedCount - deeds.length + done.length };
  });
  return { ...page, revisions };
}

/** A plan's history, with what each revision did and cost. */
export const planHistory = h.component(
  (
    /** @type {{plan: Api.Plan, firstPage: Awaited<ReturnType<typeof planRevisions>>, mayWrite: boolean}} */ {
      plan,
      firstPage,
      mayWrite,
    },
  ) => {
    const { id, revision } = plan;
    const newest = firstPage.revisions[0].revision;
    const { run, failure } = useAction();
    /** @type {Column<ToldRevision>[]} */
    const columns = [
      { title: 'What was done', look: 'wraps', cell: whatWasDone },
      { title: 'Cost', look: 'numeric', cell: ({ totalCost }) => cost(totalCost) },
      {
        title: 'Skipped',
        look: 'numeric',
        cell: (it) => skippedText(it.skippedShipmentCount, it.skippedMandatoryShipmentCount),
      },
    ];
    /** @type {Column<ToldRevision>} */
    const restoring = {
      title: 'Undo',
      cell: ({ revision: earlier }) =>
        earlier < newest &&
        button('Restore', () => run(() => restore(id, earlier, newest)), {
          'aria-label': `Restore revision ${earlier}`,
        }),
    };
    const controls = mayWrite && !plan.supersededBy ? [restoring] : [];
    return [
      problemNotice(failure),
      historyTable(
        { kind: 'plan', id, revision },
        columns,
        firstPage,
        (pageToken) => planRevisions(id, pageToken),
        controls,
      ),
    ];
  },
);

/** @param {ToldRevision} revision */
function whatWasDone({ done, deedCount }) {
  return [
    done.slice(0, DEEDS_SHOWN).map((text) => h.div(text)),
    deedCount > DEEDS_SHOWN && h.small(`and ${number(deedCount - DEEDS_SHOWN)} more`),
  ];
}

/**
 * @param {string} id
 * @param {number} revision
 * @param {number} newest as the page knows it: a change that the viewer hasn't seen is never undone
 */
export async function restore(id, revision, newest) {
  await send('post', '/v1/plans/{id}/restore', { id }, { json: { revision }, revision: newest });
  location.assign(planAddress(id));
}
