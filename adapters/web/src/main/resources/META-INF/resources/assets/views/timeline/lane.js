import * as h from '../../lib/html.js';
import { indexAt } from '../../lib/lists.js';
import { vehicleName } from '../../lib/names.js';
import { classes, swatch } from '../parts.js';
import { ROW_HEIGHT, xOf } from './geometry.js';

const MIN_BAR_WIDTH = 2;
const DIGIT_WIDTH = 7;

/**
 * @typedef {object} Marks
 * @property {boolean} isChosen whether the route is
 * @property {number | undefined} chosenStop
 * @property {Set<number | undefined> | undefined} flagged the stops with violations, if the route has any
 */

/** A vehicle's row of the timeline. */
export const lane = h.remembered((/** @type {{route: Route, position: number} & Scale & Marks} */ look) => {
  const { route, position, isChosen, flagged } = look;
  const warning = flagged && h.em({ title: 'Has violations' }, '▲');
  return h.div(
    {
      class: classes({ lane: true, chosen: isChosen }),
      style: { top: `${position * ROW_HEIGHT}px` },
      'data-row': position,
    },
    h.div({ class: 'name', title: vehicleName(route) }, swatch(route), h.span(vehicleName(route)), warning),
    h.div({ class: 'track' }, barsInView(route, look), plannedMarks(route, look)),
  );
});

/**
 * Of several segments within a pixel or two, the first stands for all, but a marked one always shows.
 * @param {Route} route
 * @param {Scale & Marks} look
 */
function barsInView({ segments, day }, look) {
  /** @type {Child[]} */
  const bars = [];
  const drawnTo = { visits: -Infinity, others: -Infinity };
  for (let i = indexAt(segments, look.start - 1); i < segments.length && segments[i].start <= look.end; i++) {
    const { kind, index, start, end, shortfall = 0 } = segments[i];
    const isVisit = kind === 'visit';
    const layer = isVisit ? 'visits' : 'others';
    const chosen = isVisit && index === look.chosenStop;
    const flagged = shortfall > 0 || (isVisit && look.flagged?.has(index) === true);
    if (xOf(end, look) < drawnTo[layer] + MIN_BAR_WIDTH && !chosen && !flagged) continue;

    const left = xOf(start, look);
    const width = Math.max(xOf(end, look) - left, MIN_BAR_WIDTH);
    drawnTo[layer] = left + width;
    const forecast = day !== undefined && day.endedBy !== 'REPORT' && index >= day.served;
    bars.push(
      h.div(
        {
          class: `kind ${kind} ${classes({ chosen, flagged, forecast })}`,
          style: { left: `${left}px`, width: `${width}px` },
          'data-segment': i,
        },
        isVisit ? numberIfItFits(index, width) : undefined,
      ),
    );
  }
  return bars;
}

/**
 * Where a forecast's stops were planned to be.
 * @param {Route} route
 * @param {Scale} scale
 */
function plannedMarks({ day }, scale) {
  return day?.plannedStops
    .filter(({ start, end }) => end >= scale.start && start <= scale.end)
    .map(({ start, end }) => {
      const width = Math.max(xOf(end, scale) - xOf(start, scale), MIN_BAR_WIDTH);
      return h.i({ class: 'planned', style: { left: `${xOf(start, scale)}px`, width: `${width}px` } });
    });
}

/**
 * @param {number} stop
 * @param {number} width
 */
function numberIfItFits(stop, width) {
  const digits = String(stop + 1);
  return width > digits.length * DIGIT_WIDTH + 2 ? digits : undefined;
}
