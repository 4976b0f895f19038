import { get, send } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { actorName, reportedName, reportName } from '../../lib/names.js';
import { useAction, useLoaded } from '../../lib/state.js';
import { when } from '../../lib/time.js';
import { paged } from '../paging.js';
import { button, classes, note } from '../parts.js';
import { problemNotice } from '../problem.js';
import { table } from '../table.js';

const PAGE_SIZE = 50;

/**
 * @typedef {object} ReportList
 * @property {string} routeId
 * @property {number} [shipmentIndex] to list only one order's
 * @property {unknown} [version] they are read again when it changes
 * @property {boolean} mayWrite
 * @property {() => unknown} onRetracted
 */

/** A van's reports, the latest first. The office can retract any that is wrong. */
export const reportList = h.component(
  (/** @type {ReportList} */ { routeId: id, shipmentIndex, version, mayWrite, onRetracted }) => {
    const loaded = useLoaded(() => get('/v1/routes/{id}/reports', { id }), [id, version]);
    const { run, failure } = useAction();
    const reports = loaded.value?.reports
      .filter((report) => shipmentIndex === undefined || report.shipmentIndex === shipmentIndex)
      .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))
      .reverse();

    /** @param {Api.StoredReport} report */
    async function retract(report) {
      await send('delete', '/v1/routes/{id}/reports/{reportId}', { id, reportId: report.id });
      loaded.reload();
      await onRetracted();
    }

    /** @param {Api.StoredReport} report */
    function retracting(report) {
      const label = report.retracted ? 'Retracted' : 'Retract';
      if (!mayWrite) return report.retracted && label;
      return button(label, () => report.retracted || run(() => retract(report)), {
        'aria-label': `${label}: ${describe(report)}`,
        'aria-disabled': report.retracted,
      });
    }

    /** @type {Column<Api.StoredReport>[]} */
    const columns = [
      {
        title: 'Report',
        look: 'wraps',
        cell: (report) => [
          h.span({ class: classes({ struck: report.retracted }) }, describe(report)),
          report.note && h.small(report.note),
        ],
      },
      { title: 'Time', cell: ({ time }) => when(Date.parse(time), Date.now()) },
      { title: 'From', look: 'wraps', cell: ({ actor }) => actorName(actor) },
      { title: 'Wrong?', cell: retracting },
    ];
    return [
      problemNotice(failure ?? loaded.failure),
      reports?.length === 0
        ? note('Nothing has been reported.')
        : reports && paged(reports, PAGE_SIZE, (page) => table(columns, page, (report) => ({ key: report.id }))),
    ];
  },
);

/** @param {Api.StoredReport} report */
function describe(report) {
  const expected = report.expectedTime && when(Date.parse(report.expectedTime), Date.now());
  return [reportName(report), reportedName(report), expected].filter(Boolean).join(', ');
}
