import { useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { segmentDetails } from '../segment-details.js';

// Pixels between the tooltip and the pointer.
const GAP = 14;

/**
 * A click chooses a vehicle or a stop, and hovering describes a segment.
 * @param {Scene} scene
 * @returns {{listeners: Attributes, tooltip: Child}}
 */
export function usePointer({ drawing, choose }) {
  const [tip, setTip] = useState(/** @type {{text: Child, x: number, y: number} | undefined} */ (undefined));

  /**
   * @param {Event} event
   * @returns {{route?: Route, segment?: Segment}}
   */
  function under(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    const route = drawing.used[Number(target.closest('.lane')?.getAttribute('data-row'))];
    return { route, segment: route?.segments[Number(target.dataset.segment)] };
  }

  /** @type {Attributes} */
  const listeners = {
    onclick(event) {
      const { route, segment } = under(event);
      if (route) choose(route, segment?.kind === 'visit' ? segment.index : undefined);
      setTip(undefined);
    },
    onpointermove(event) {
      const { route, segment } = under(event);
      setTip(route && segment && { text: segmentDetails(route, segment), x: event.clientX, y: event.clientY });
    },
    onpointerleave: () => setTip(undefined),
  };
  return { listeners, tooltip: tip && h.div({ class: 'tip', role: 'tooltip', style: beside(tip) }, tip.text) };
}

/**
 * On the side of the pointer that has more room.
 * @param {{x: number, y: number}} pointer
 */
function beside({ x, y }) {
  return {
    ...(x < innerWidth / 2 ? { left: `${x + GAP}px` } : { right: `${innerWidth - x + GAP}px` }),
    ...(y < innerHeight / 2 ? { top: `${y + GAP}px` } : { bottom: `${innerHeight - y + GAP}px` }),
  };
}
