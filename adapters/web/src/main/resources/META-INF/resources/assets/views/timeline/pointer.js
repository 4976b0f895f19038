import * as h from '../../lib/html.js';
import { segmentDetails } from '../segment-details.js';

// Pixels between the tooltip and the pointer, or the window's edge.
const GAP = 14;

/**
 * A click chooses a vehicle or a stop, and hovering describes a segment.
 * @param {HTMLElement} box
 * @param {Scene} scene
 * @returns {HTMLElement} the tooltip
 */
export function followPointer(box, { drawing, focus }) {
  const tooltip = h.div({ class: 'tip', role: 'tooltip', hidden: true });
  const hide = () => (tooltip.hidden = true);

  /**
   * @param {Event} event
   * @returns {{route?: Route, segment?: Segment}}
   */
  function under(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    const lane = target.closest('.lane');
    const route = lane ? drawing.used[Number(lane.getAttribute('data-row'))] : undefined;
    return { route, segment: route?.segments[Number(target.dataset.segment)] };
  }

  box.addEventListener('click', (event) => {
    const { route, segment } = under(event);
    if (route) focus.choose(route, segment?.kind === 'visit' ? segment.index : undefined);
  });
  box.addEventListener('pointermove', (event) => {
    const { route, segment } = under(event);
    tooltip.hidden = !segment;
    if (!route || !segment) return;
    h.fill(tooltip, segmentDetails(route, segment));
    const rightmost = document.body.clientWidth - tooltip.offsetWidth - GAP;
    tooltip.style.left = `${Math.max(0, Math.min(event.clientX + GAP, rightmost))}px`;
    tooltip.style.top = `${event.clientY + GAP}px`;
  });
  box.addEventListener('pointerleave', hide);
  box.addEventListener('scroll', hide);
  focus.on('choice', hide);
  return tooltip;
}
