import { routeAddress } from '../lib/addresses.js';
import { metersOf } from '../lib/drawing.js';
import * as h from '../lib/html.js';
import { loadText, stopKind, stopTitle, vehicleName, windowText } from '../lib/names.js';
import { clockSpan } from '../lib/time.js';
import { cost, count, distance, duration } from '../lib/units.js';
import { buttonLink, note, row } from './parts.js';

const HINT = 'Choose a vehicle or a stop on the timeline or the map. On the timeline, the arrow keys work too.';

/**
 * Describes the chosen route or stop, and reads it out to a screen reader.
 * @param {Scene} scene
 */
export function selectionDetails({ focus, drawing }) {
  const element = h.div({ class: 'choice', 'aria-live': 'polite' }, note(HINT));
  const showAll = h.button({ onclick: () => focus.choose() }, 'Show all');
  focus.on('choice', () => {
    const { route, stop } = focus;
    if (route) {
      const details = stop === undefined ? routeDetails(route) : stopDetails(route, stop);
      h.fill(
        element,
        details,
        row(!drawing.standalone && buttonLink(routeAddress(route.id, stop), 'Open the route'), showAll),
      );
    } else {
      h.fill(element, note(HINT));
    }
  });
  return element;
}

/** @param {Route} route */
function routeDetails(route) {
  return facts(vehicleName(route), {
    Time: `${clockSpan(route, route.start)} (${duration(route.end - route.start)})`,
    Work: `${count(route.stops.length, 'stop')}, ${distance(metersOf(route.legs))}`,
    Cost: cost(route.totalCost),
  });
}

/**
 * @param {Route} route
 * @param {number} index
 */
function stopDetails(route, index) {
  const stop = route.stops[index];
  return facts(stopTitle(route, index), {
    Vehicle: vehicleName(route),
    [stopKind(stop)]: clockSpan(stop, route.start),
    Place: stop.visitLabel,
    Window: windowText(route, index),
    'Load after': loadText(route.legs[index + 1].loads),
  });
}

/**
 * @param {string} title
 * @param {Record<string, string>} values of which the blank ones are left out
 */
function facts(title, values) {
  const pairs = Object.entries(values).map(([name, value]) => value && [h.dt(name), h.dd(value)]);
  return [h.h3(title), h.dl({ class: 'facts' }, pairs)];
}
