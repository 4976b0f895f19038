import { orderAddress } from '../lib/addresses.js';
import { get } from '../lib/api.js';
import { hasSeveral } from '../lib/fleets.js';
import * as h from '../lib/html.js';
import { shipmentName } from '../lib/names.js';
import { chosenZone, date } from '../lib/time.js';
import { change, count, duration, millis, number } from '../lib/units.js';
import { fleetFilter } from '../views/fleets.js';
import { field, note } from '../views/parts.js';
import { problemNotice } from '../views/problem.js';
import { pageHeading } from '../views/summary.js';
import { pagedTable } from '../views/table.js';

const MOST = 200;
const PER_PAGE = 25;
const SCOPE =
  'Where visits take longest against their plan. Each figure is the median of at least 3 visits at which the driver tapped both Arrived and Done.';

/** @type {Page} */
export async function load({ query, access }) {
  const filters = { fleet: query.get('fleet'), from: query.get('from'), to: query.get('to') };
  const fleets = fleetFilter(access, filters.fleet);
  const form = h.form(
    { class: 'fields' },
    fleets && field('Fleet', fleets),
    field('From', h.input({ name: 'from', type: 'date', defaultValue: filters.from })),
    field('To', h.input({ name: 'to', type: 'date', defaultValue: filters.to })),
    h.button({ class: 'primary' }, 'Show'),
  );
  const found = await get('/v1/slow-places', { ...filters, timeZone: chosenZone(), limit: MOST }).then(
    (answer) => results(answer, hasSeveral(access)),
    problemNotice,
  );
  return {
    title: 'Slow places',
    content: [pageHeading('Slow places', SCOPE), h.section({ class: 'card' }, form, found)],
  };
}

/**
 * @param {Api.SlowPlaces} answer
 * @param {boolean} withFleet
 */
function results({ places, firstDay, lastDay, pendingRouteCount }, withFleet) {
  /** @typedef {Api.SlowPlaces['places'][number]} Place */
  /** @param {Place} place */
  const where = ({ latitude, longitude, placeId, tags }) =>
    latitude !== undefined && longitude !== undefined
      ? `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`
      : placeId || tags.join(', ');
  /** @type {(Column<Place> | false)[]} */
  const columns = [
    {
      title: 'Latest order there',
      look: 'wraps',
      cell: ({ planId, shipmentIndex, shipmentLabel: label }) =>
        h.a({ href: orderAddress(planId, shipmentIndex) }, shipmentName({ shipmentIndex, label })),
    },
    {
      title: 'Place',
      look: 'wraps',
      cell: (place) => [
        where(place),
        h.small([place.isPickup ? 'Pickup' : 'Delivery', ...place.visitTypes].join(' · ')),
      ],
    },
    withFleet && { title: 'Fleet', look: 'wraps', cell: ({ fleet }) => fleet },
    { title: 'Visits', look: 'numeric', cell: ({ visitCount }) => number(visitCount) },
    { title: 'Planned', look: 'numeric', cell: ({ plannedDuration }) => duration(millis(plannedDuration)) },
    { title: 'Took', look: 'numeric', cell: ({ actualDuration }) => duration(millis(actualDuration)) },
    { title: 'Over', look: 'numeric', cell: ({ overrun }) => change(millis(overrun), duration) },
  ];
  return [
    places.length > 0
      ? pagedTable(columns, places, PER_PAGE)
      : note('No place has 3 measured visits that took longer than planned.'),
    firstDay &&
      lastDay &&
      note(`Measured from ${date(Date.parse(firstDay), 'UTC')} to ${date(Date.parse(lastDay), 'UTC')}.`),
    pendingRouteCount > 0 && note(`${count(pendingRouteCount, 'route')} still to be measured.`),
  ];
}
