// What the histories of plans and routes share.

import { address } from '../lib/addresses.js';
import { useState } from '../lib/hooks.js';
import * as h from '../lib/html.js';
import { actorName } from '../lib/names.js';
import { useAction } from '../lib/state.js';
import { dateAndClock } from '../lib/time.js';
import { actions, button, stack } from './parts.js';
import { problemNotice } from './problem.js';
import { table } from './table.js';

/** @type {Record<Api.Revision['cause'], string>} */
const CAUSES = {
  CREATE: 'Stored',
  REPLACE: 'Replaced',
  RECOMPUTE: 'Recomputed',
  RESCHEDULE: 'Rescheduled',
  EDIT: 'Edited',
  RESTORE: 'Restored',
  ATTACH_REQUEST: 'Request attached',
  REPLAN: 'Solved again',
  REPORT: "Changed by a driver's report",
};

/**
 * @template Entry
 * @typedef {{revisions: Entry[], nextPageToken?: string}} RevisionPage
 */

/**
 * Revisions, newest first.
 * @template {Pick<Api.Revision, 'revision' | 'cause' | 'createTime' | 'actor'>} Entry
 * @param {{kind: 'plan' | 'route', id: string, revision: number}} shown
 * @param {Column<Entry>[]} figures
 * @param {RevisionPage<Entry>} firstPage
 * @param {(pageToken: string) => Promise<RevisionPage<Entry>>} loadPage
 * @param {Column<Entry>[]} [controls]
 */
export function historyTable({ kind, id, revision: current }, figures, firstPage, loadPage, controls = []) {
  /** @param {Entry} entry */
  function comparison({ revision }) {
    const from = revision - 1;
    return from > 0 && h.a({ href: address('/compare', { [kind]: id, from, to: revision }) }, `With revision ${from}`);
  }

  /** @type {Column<Entry>[]} */
  const columns = [
    {
      title: 'Revision',
      cell: ({ revision }) => h.a({ href: address(`/${kind}s/${id}`, { revision }) }, `Revision ${revision}`),
    },
    { title: 'Change', cell: ({ cause }) => CAUSES[cause] },
    { title: 'When', cell: ({ createTime }) => dateAndClock(Date.parse(createTime)) },
    { title: 'By', cell: ({ actor }) => actorName(actor) },
    ...figures,
    { title: 'Compare', cell: comparison },
    ...controls,
  ];
  /** @param {Entry[]} entries */
  const draw = (entries) =>
    table(columns, entries, ({ revision }) => ({ 'aria-current': revision === current || undefined }));
  return growing({ key: firstPage.revisions[0].revision, firstPage, loadPage, draw });
}

/** @typedef {{firstPage: RevisionPage<any>, loadPage: (pageToken: string) => Promise<RevisionPage<any>>, draw: (entries: any[]) => Child}} Growing */

const growing = h.component((/** @type {Growing} */ { firstPage, loadPage, draw }) => {
  const [{ revisions, nextPageToken }, setListed] = useState(firstPage);
  const { run, failure } = useAction();

  async function showEarlier() {
    const page = await loadPage(nextPageToken ?? '');
    setListed({ ...page, revisions: [...revisions, ...page.revisions] });
  }

  return stack(
    draw(revisions),
    nextPageToken && actions(button('Show earlier revisions', () => run(showEarlier))),
    problemNotice(failure),
  );
});

/** @param {string} newestAddress */
export function earlierRevisionNotice(newestAddress) {
  return h.p({ class: 'notice' }, 'This is an earlier revision. ', h.a({ href: newestAddress }, 'Open the newest.'));
}
