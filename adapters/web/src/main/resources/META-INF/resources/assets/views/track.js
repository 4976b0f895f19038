import { h } from '../lib/dom.js';
import { indexAt } from '../lib/drawing.js';

const MIN_WIDTH = 2;
const DIGIT_WIDTH = 7;

const segments = new WeakMap();

/** The segment that an element of a track shows, if any. */
export const segmentOf = (element) => segments.get(element);

/**
 * The part of a route's segments that is in view. Of several within a pixel or two, the first stands for all.
 * @param {import('../lib/drawing.js').Route} route
 * @param {{from: number, to: number, x: (time: number) => number}} scale
 * @param {number | undefined} chosenStop
 * @param {Set<number>} flaggedStops
 */
export function track(route, scale, chosenStop, flaggedStops) {
  const bars = [];
  const drawnTo = { visit: -Infinity, other: -Infinity };
  for (let i = indexAt(route.segments, scale.from - 1); route.segments[i]?.start <= scale.to; i++) {
    const segment = route.segments[i];
    const layer = segment.kind === 'visit' ? 'visit' : 'other';
    const chosen = layer === 'visit' && segment.index === chosenStop;
    const flagged = segment.shortfall > 0 || (layer === 'visit' && flaggedStops.has(segment.index));
    const left = scale.x(segment.start);
    if (scale.x(segment.end) < drawnTo[layer] + MIN_WIDTH && !chosen && !flagged) continue;
    const width = Math.max(scale.x(segment.end) - left, MIN_WIDTH);
    drawnTo[layer] = left + width;
    const numeral = layer === 'visit' && String(segment.index + 1);
    const bar = h('div', {
      class: `kind ${segment.kind}${chosen ? ' chosen' : ''}${flagged ? ' flagged' : ''}`,
      style: { left: `${left}px`, width: `${width}px` },
    }, numeral && width > numeral.length * DIGIT_WIDTH + 2 && numeral);
    segments.set(bar, segment);
    bars.push(bar);
  }
  return h('div', { class: 'track' }, bars);
}
