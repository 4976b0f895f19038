import { address } from '../lib/addresses.js';
import { get } from '../lib/api.js';
import * as h from '../lib/html.js';
import { dateAndClock } from '../lib/time.js';
import { cost, distance, duration, millis } from '../lib/units.js';
import { actions, stack } from './parts.js';
import { problemNotice } from './problem.js';
import { table } from './table.js';

const CAUSES = { CREATE: 'Stored', REPLACE: 'Replaced', RECOMPUTE: 'Recomputed', RESCHEDULE: 'Rescheduled' };

/**
 * A route's history, newest first.
 * @param {Api.StoredRoute} shown
 * @param {Api.RevisionPage} firstPage
 */
export function revisionTable(shown, firstPage) {
  const element = stack();
  const columns = revisionColumns(shown.id);

  /** @param {Api.RevisionPage} listed */
  function show({ revisions, nextPageToken }) {
    async function showEarlier() {
      try {
        const page = await get(`/v1/routes/${shown.id}/revisions`, { pageToken: nextPageToken });
        show({ ...page, revisions: [...revisions, ...page.revisions] });
      } catch (failure) {
        element.append(problemNotice(failure));
      }
    }
    h.fill(
      element,
      table(columns, revisions, ({ revision }) => ({ 'aria-current': revision === shown.revision && 'true' })),
      nextPageToken && actions(h.button({ onclick: showEarlier }, 'Show earlier revisions')),
    );
  }

  show(firstPage);
  return element;
}

/**
 * @param {string} id
 * @returns {Column<Api.Revision>[]}
 */
function revisionColumns(id) {
  /** @param {Api.Revision} entry */
  const link = ({ revision }) => h.a({ href: address(`/routes/${id}`, { revision }) }, `Revision ${revision}`);
  /** @param {Api.Revision} entry */
  const comparison = ({ revision }) => {
    const from = revision - 1;
    return from > 0 && h.a({ href: address('/compare', { route: id, from, to: revision }) }, `With revision ${from}`);
  };
  return [
    { title: 'Revision', cell: link },
    { title: 'Change', cell: ({ cause }) => CAUSES[cause] },
    { title: 'When', cell: ({ createTime }) => dateAndClock(Date.parse(createTime)) },
    { title: 'By', cell: ({ actor }) => actor },
    { title: 'Distance', look: 'numeric', cell: ({ metrics }) => distance(metrics.travelDistanceMeters) },
    { title: 'Total time', look: 'numeric', cell: ({ metrics }) => duration(millis(metrics.totalDuration)) },
    { title: 'Cost', look: 'numeric', cell: ({ routeTotalCost }) => cost(routeTotalCost) },
    { title: 'Compare', cell: comparison },
  ];
}
