import { orderAddress, routeAddress } from '../lib/addresses.js';
import { metersOf } from '../lib/drawing.js';
import * as h from '../lib/html.js';
import { loadText, stopKind, stopTitle, vehicleName, windowText } from '../lib/names.js';
import { clockSpan } from '../lib/time.js';
import { cost, count, distance, duration } from '../lib/units.js';
import { button, buttonLink, facts, note, row } from './parts.js';

const HINT = 'Choose a vehicle or a stop on the timeline or the map. On the timeline, the arrow keys work too.';

/**
 * Describes the chosen route or stop, and reads it out to a screen reader.
 * @param {Scene} scene
 * @param {string} [planId] absent if there is no service to link to
 */
export function selectionDetails({ route, stop, choose }, planId) {
  if (!route) return h.div({ class: 'choice', 'aria-live': 'polite' }, note(HINT));
  return h.div(
    { class: 'choice', 'aria-live': 'polite' },
    stop === undefined ? routeDetails(route) : stopDetails(route, stop),
    row(
      planId && buttonLink(routeAddress(route.id, stop), 'Open the route'),
      planId &&
        stop !== undefined &&
        buttonLink(orderAddress(planId, route.stops[stop].shipmentIndex), 'Open the order'),
      button('Show all', () => choose()),
    ),
  );
}

/** @param {Route} route */
function routeDetails(route) {
  return [
    h.h3(vehicleName(route)),
    facts({
      Time: `${clockSpan(route, route.start)} (${duration(route.end - route.start)})`,
      Work: `${count(route.stops.length, 'stop')}, ${distance(metersOf(route.legs))}`,
      Cost: cost(route.totalCost),
    }),
  ];
}

/**
 * @param {Route} route
 * @param {number} index
 */
function stopDetails(route, index) {
  const stop = route.stops[index];
  return [
    h.h3(stopTitle(route, index)),
    facts({
      Vehicle: vehicleName(route),
      [stopKind(stop)]: clockSpan(stop, route.start),
      Place: stop.visitLabel,
      Window: windowText(route, index),
      'Load after': loadText(route.legs[index + 1].loads),
    }),
  ];
}
