// Tells a driver how the office has changed the route.

import { reportedName } from '../assets/lib/names.js';

/**
 * @param {Api.DriversRoute} route
 * @returns {Driver.Outline}
 */
export function outlineOf({ routeId, revision, stops }) {
  return {
    routeId,
    revision,
    stops: stops.map((stop) => ({
      // An index means nothing in a plan that has taken this one's place.
      id: `${stop.shipmentLabel || stop.shipmentIndex} ${stop.isPickup}`,
      name: reportedName(stop),
      isOpen: stop.state === 'OPEN',
      terms: JSON.stringify([stop.location, stop.timeWindows, stop.loadDemands]),
    })),
  };
}

/**
 * In words. What the driver's own reports do to the order of stops is no news.
 * @param {Driver.Outline} seen
 * @param {Api.DriversRoute} route
 */
export function changesSince(seen, route) {
  if (seen.routeId === route.routeId && seen.revision === route.revision) return [];
  const { stops } = outlineOf(route);
  const [before, now] = [seen.stops, stops].map((all) => new Map(all.map((stop) => [stop.id, stop])));
  const open = stops.filter(({ isOpen }) => isOpen);
  const [turnsBefore, turnsNow] = [seen.stops, stops].map((all) =>
    all
      .filter(({ id }) => before.get(id)?.isOpen && now.get(id)?.isOpen)
      .map(({ id }) => id)
      .join(),
  );
  /** @type {(title: string, which: Driver.Outline['stops']) => string | false} */
  const listed = (title, which) => which.length > 0 && `${title}: ${which.map(({ name }) => name).join(', ')}.`;
  return [
    seen.routeId !== route.routeId && 'The office has made a new plan. This is your route in it.',
    listed(
      'New',
      open.filter(({ id }) => !before.has(id)),
    ),
    listed(
      'No longer yours',
      seen.stops.filter(({ id, isOpen }) => isOpen && !now.has(id)),
    ),
    listed(
      'Try again',
      open.filter(({ id }) => before.get(id)?.isOpen === false),
    ),
    listed(
      'Changed',
      open.filter(({ id, terms }) => before.has(id) && before.get(id)?.terms !== terms),
    ),
    turnsBefore !== turnsNow && 'The stops come in another order.',
  ].filter((change) => change !== false);
}
