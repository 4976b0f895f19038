import { get } from '../../lib/api.js';
import { cost, distance, duration, millis, number } from '../../lib/units.js';
import { historyTable } from '../history.js';

/** @import { RevisionPage } from '../history.js' */

/** @type {Column<Api.Revision>[]} */
const FIGURES = [
  { title: 'Distance', look: 'numeric', cell: ({ metrics }) => distance(metrics.travelDistanceMeters) },
  { title: 'Total time', look: 'numeric', cell: ({ metrics }) => duration(millis(metrics.totalDuration)) },
  { title: 'Cost', look: 'numeric', cell: ({ routeTotalCost }) => cost(routeTotalCost) },
  { title: 'Shipments', look: 'numeric', cell: ({ metrics }) => number(metrics.performedShipmentCount) },
];

/**
 * @param {Api.StoredRoute} shown
 * @param {RevisionPage<Api.Revision>} firstPage
 */
export function routeHistory({ id, revision }, firstPage) {
  return historyTable({ kind: 'route', id, revision }, FIGURES, firstPage, (pageToken) =>
    get('/v1/routes/{id}/revisions', { id, pageToken }),
  );
}
