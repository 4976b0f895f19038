import { routeAddress } from '../lib/addresses.js';
import { metersOf } from '../lib/drawing.js';
import * as h from '../lib/html.js';
import { vehicleName } from '../lib/names.js';
import { clockSpan } from '../lib/time.js';
import { cost, distance, duration, number } from '../lib/units.js';
import { countBadges } from './badges.js';
import { swatch } from './parts.js';
import { pagedTable } from './table.js';

const PAGE_SIZE = 10;

/**
 * A plan's used vehicles, each with the way to its route.
 * @param {ShownPlan} plan
 * @param {Drawing} drawing
 
 */
export function vehicleTable(plan, drawing) {
  const counts = Object.fromEntries(plan.routes.map(({ id, findingCounts }) => [id, findingCounts]));
  /** @type {Column<Route>[]} */
  const columns = [
    {
      title: 'Vehicle',
      look: 'wraps',
      cell: (route) => [swatch(route), drawing.standalone ? h.b(vehicleName(route)) : routeLink(route)],
    },
    { title: 'On duty', cell: (route) => clockSpan(route, drawing.start) },
    { title: 'Total time', look: 'numeric', cell: (route) => duration(route.end - route.start) },
    { title: 'Stops', look: 'numeric', cell: (route) => number(route.stops.length) },
    { title: 'Distance', look: 'numeric', cell: (route) => distance(metersOf(route.legs)) },
    { title: 'Cost', look: 'numeric', cell: (route) => cost(route.totalCost) },
    { title: 'Findings', cell: (route) => countBadges(counts[route.id]) },
  ];
  return pagedTable(columns, drawing.used, PAGE_SIZE);
}

/** @param {Route} route */
function routeLink(route) {
  return h.a({ href: routeAddress(route.id) }, h.b(vehicleName(route)));
}
