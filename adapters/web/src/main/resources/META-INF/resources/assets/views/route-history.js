import { get } from '../lib/api.js';
import { cost, distance, duration, millis } from '../lib/units.js';
import { historyTable } from './history.js';

/** @type {Column<Api.Revision>[]} */
const FIGURES = [
  { title: 'Distance', look: 'numeric', cell: ({ metrics }) => distance(metrics.travelDistanceMeters) },
  { title: 'Total time', look: 'numeric', cell: ({ metrics }) => duration(millis(metrics.totalDuration)) },
  { title: 'Cost', look: 'numeric', cell: ({ routeTotalCost }) => cost(routeTotalCost) },
  { title: 'Shipments', look: 'numeric', cell: ({ metrics }) => metrics.performedShipmentCount },
];

/**
 * A route's history.
 * @param {Api.StoredRoute} shown
 * @param {Api.RevisionPage<Api.Revision>} firstPage
 */
export function routeHistory({ id, revision }, firstPage) {
  return historyTable({ kind: 'route', id, revision }, FIGURES, firstPage, (pageToken) =>
    get(`/v1/routes/${id}/revisions`, { pageToken }),
  );
}
