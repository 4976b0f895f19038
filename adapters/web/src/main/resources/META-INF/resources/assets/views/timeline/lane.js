/** @import { Scale } from './viewport.js' */
import * as h from '../../lib/html.js';
import { indexAt } from '../../lib/lists.js';
import { vehicleName } from '../../lib/names.js';
import { swatch } from '../parts.js';
import { ROW_HEIGHT } from './viewport.js';

const MIN_BAR_WIDTH = 2;
const DIGIT_WIDTH = 7;

/**
 * @typedef {object} Marks
 * @property {boolean} chosen whether the route is
 * @property {number} [chosenStop]
 * @property {Set<number | undefined>} [flagged] the stops with violations, if the route has any
 */

/**
 * A vehicle's row of the timeline.
 * @param {Route} route
 * @param {number} position
 * @param {Scale} scale
 * @param {Marks} marks
 */
export function lane(route, position, scale, marks) {
  const warning = marks.flagged && h.em({ title: 'Has violations' }, '▲');
  const name = h.div({ class: 'name', title: vehicleName(route) }, swatch(route), h.span(vehicleName(route)), warning);
  const track = h.div({ class: 'track' }, barsInView(route, scale, marks), plannedMarks(route, scale));
  const style = { top: `${position * ROW_HEIGHT}px` };
  return h.div({ class: marks.chosen ? 'lane chosen' : 'lane', style, 'data-row': position }, name, track);
}

/**
 * Of several segments within a pixel or two, the first stands for all, but a marked one always shows.
 * @param {Route} route
 * @param {Scale} scale
 * @param {Marks} marks
 */
function barsInView({ segments, served, day }, scale, marks) {
  const bars = [];
  const drawnTo = { visits: -Infinity, others: -Infinity };
  for (let i = indexAt(segments, scale.start - 1); i < segments.length && segments[i].start <= scale.end; i++) {
    const { kind, index, start, end, shortfall = 0 } = segments[i];
    const isVisit = kind === 'visit';
    const layer = isVisit ? 'visits' : 'others';
    const chosen = isVisit && index === marks.chosenStop;
    const flagged = shortfall > 0 || (isVisit && marks.flagged?.has(index) === true);
    if (scale.x(end) < drawnTo[layer] + MIN_BAR_WIDTH && !chosen && !flagged) continue;

    const left = scale.x(start);
    const width = Math.max(scale.x(end) - left, MIN_BAR_WIDTH);
    drawnTo[layer] = left + width;
    const style = { left: `${left}px`, width: `${width}px` };
    const bar = h.div({ class: `kind ${kind}`, style, 'data-segment': i }, isVisit && numberIfItFits(index, width));
    bar.classList.toggle('chosen', chosen);
    bar.classList.toggle('flagged', flagged);
    bar.classList.toggle('forecast', day !== undefined && day.state !== 'ENDED' && index >= served);
    bars.push(bar);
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
      const width = Math.max(scale.x(end) - scale.x(start), MIN_BAR_WIDTH);
      return h.i({ class: 'planned', style: { left: `${scale.x(start)}px`, width: `${width}px` } });
    });
}

/**
 * @param {number} stop
 * @param {number} width
 */
function numberIfItFits(stop, width) {
  const digits = String(stop + 1);
  return width > digits.length * DIGIT_WIDTH + 2 && digits;
}
