import { address, get } from '../lib/api.js';
import { fill, h } from '../lib/dom.js';
import { dateAndClock } from '../lib/time.js';
import { cost, distance, duration, millis } from '../lib/units.js';
import { problemNotice } from './findings.js';
import { table } from './tables.js';

const CAUSES = { CREATE: 'Stored', REPLACE: 'Replaced', RECOMPUTE: 'Recomputed', RESCHEDULE: 'Rescheduled' };

/** A route's history, newest first, starting with the page of it that is already read. */
export function revisionTable(id, firstPage, shown) {
  const element = h('div', { class: 'stack' });
  const comparison = (to) => address('/compare', { route: id, from: to - 1, to });
  const columns = [
    { title: 'Revision', cell: ({ revision }) => h('a', { href: address(`/routes/${id}`, { revision }) }, `Revision ${revision}`) },
    { title: 'Change', cell: ({ cause }) => CAUSES[cause] },
    { title: 'When', cell: ({ createTime }) => dateAndClock(Date.parse(createTime)) },
    { title: 'By', cell: ({ actor }) => actor },
    { title: 'Distance', numeric: true, cell: ({ metrics }) => distance(metrics.travelDistanceMeters) },
    { title: 'Total time', numeric: true, cell: ({ metrics }) => duration(millis(metrics.totalDuration)) },
    { title: 'Cost', numeric: true, cell: ({ routeTotalCost }) => cost(routeTotalCost) },
    { title: 'Compare', cell: ({ revision }) => revision > 1 && h('a', { href: comparison(revision) }, `With revision ${revision - 1}`) },
  ];

  function show(revisions, pageToken) {
    const more = () =>
      get(`/v1/routes/${id}/revisions`, { pageToken }).then(
        (page) => show([...revisions, ...page.revisions], page.nextPageToken),
        (problem) => element.append(problemNotice(problem)));
    fill(element,
      table(columns, revisions, ({ revision }) => ({ 'aria-current': revision === shown && 'true' })),
      pageToken && h('div', { class: 'pager' }, h('button', { onclick: more }, 'Show earlier revisions')));
  }

  show(firstPage.revisions, firstPage.nextPageToken);
  return element;
}
