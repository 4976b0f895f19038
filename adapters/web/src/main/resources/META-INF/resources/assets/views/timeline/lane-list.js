/** @import { Scale } from './viewport.js' */
import { flaggedStops } from '../../lib/findings.js';
import * as h from '../../lib/html.js';
import { lane } from './lane.js';
import { ROW_HEIGHT } from './viewport.js';

/**
 * The lanes in view. One has hundreds of bars, so it is drawn again only when it would look different.
 * @param {Scene} scene
 */
export function laneList({ drawing: { used: routes }, findings, focus }) {
  const element = h.div({ class: 'rows', style: { height: `${routes.length * ROW_HEIGHT}px` } });
  const flagged = flaggedStops(findings);
  /** @type {Map<string, HTMLElement>} */
  let drawn = new Map();

  /**
   * @param {{first: number, end: number}} rows
   * @param {Scale} scale
   */
  function draw({ first, end }, scale) {
    const before = drawn;
    drawn = new Map();
    for (let position = first; position < Math.min(end, routes.length); position++) {
      const route = routes[position];
      const chosen = focus.route === route;
      const marks = { chosen, chosenStop: chosen ? focus.stop : undefined, flagged: flagged.get(route) };
      const look = [position, scale.start, scale.end, scale.pixelsPerMs, chosen, marks.chosenStop].join();
      drawn.set(look, before.get(look) ?? element.appendChild(lane(route, position, scale, marks)));
    }
    for (const [look, stale] of before) {
      if (!drawn.has(look)) stale.remove();
    }
  }

  return { element, draw };
}
