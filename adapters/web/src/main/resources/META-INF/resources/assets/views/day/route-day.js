import { orderAddress } from '../../lib/addresses.js';
import { get } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { reportedKey, reportedName, STOP_STATES, vehicleName } from '../../lib/names.js';
import { useEvery, useLoaded } from '../../lib/state.js';
import { when } from '../../lib/time.js';
import { duration, millis, SECOND } from '../../lib/units.js';
import { badge } from '../badges.js';
import { useDialog } from '../dialog.js';
import { driversLinkDialog } from '../link-dialog.js';
import { paged } from '../paging.js';
import { button, card, row } from '../parts.js';
import { problemNotice } from '../problem.js';
import { table } from '../table.js';
import { reportDialog } from './report-dialog.js';
import { reportList } from './report-list.js';
import { standingText } from './standing.js';

const REFRESH = 15 * SECOND;
const PAGE_SIZE = 50;

/** How one van's day stands, and what has been reported of it. */
export const routeDay = h.component(
  (/** @type {{route: Route, planId?: string, mayWrite: boolean}} */ { route, planId, mayWrite }) => {
    const { value: progress, failure, reload } = useLoaded(() => get('/v1/routes/{id}/progress', { id: route.id }), []);
    const { open, shown } = useDialog();
    useEvery(REFRESH, reload);

    const van = vehicleName(route);
    const controls = mayWrite && [
      button('Report for the driver', () =>
        open((close) => reportDialog({ routeId: route.id, van, onSent: reload, close })),
      ),
      button("Driver's link", () => open((close) => driversLinkDialog({ routeId: route.id, van, close }))),
    ];
    return h.div(
      { class: 'halves day' },
      card(
        'The day',
        problemNotice(failure),
        progress && [
          h.div({ class: 'heading' }, h.p(standingText({ ...progress, delay: millis(progress.delay) })), row(controls)),
          paged(progress.stops, PAGE_SIZE, (page) =>
            table(stopColumns(route.start, planId), page, (stop) => ({ key: reportedKey(stop) })),
          ),
        ],
      ),
      card('Reports', reportList({ routeId: route.id, version: progress, mayWrite, onRetracted: reload })),
      shown,
    );
  },
);

/**
 * @param {number} reference a time whose day goes without saying
 * @param {string} [planId]
 * @returns {Column<Api.StopProgress>[]}
 */
function stopColumns(reference, planId) {
  /** @param {string | undefined} time */
  const at = (time) => (time ? when(Date.parse(time), reference) : '–');
  return [
    {
      title: 'Stop',
      look: 'wraps',
      cell: (stop) => [
        planId ? h.a({ href: orderAddress(planId, stop.shipmentIndex) }, reportedName(stop)) : reportedName(stop),
        stop.note && h.small(stop.note),
      ],
    },
    {
      title: 'State',
      cell: ({ state, lateBy }) => [
        STOP_STATES[state],
        ' ',
        lateBy && badge('VIOLATION', `${duration(millis(lateBy))} late`),
      ],
    },
    { title: 'Planned', cell: ({ plannedTime }) => at(plannedTime) },
    { title: 'Expected', cell: ({ expectedTime }) => at(expectedTime) },
    { title: 'Arrived', cell: (stop) => at(stop.arrivalSource === 'REPORTED' ? stop.arrivalTime : undefined) },
    { title: 'Left', cell: (stop) => at(stop.departureSource === 'REPORTED' ? stop.departureTime : undefined) },
  ];
}
