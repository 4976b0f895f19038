import { useLayoutEffect, useRef, useState } from '../lib/hooks.js';
import * as h from '../lib/html.js';
import { number } from '../lib/units.js';
import { actions, button, muted } from './parts.js';

/**
 * @typedef {object} Pages
 * @property {number} length
 * @property {number} size
 * @property {(first: number, end: number) => Child} draw
 * @property {number} [wanted] the item to turn to, and to scroll to if it is marked `data-chosen`
 */

const pages = h.component((/** @type {Pages} */ { length, size, draw, wanted }) => {
  const body = useRef(/** @type {HTMLElement | null} */ (null));
  const [turned, setTurned] = useState({ to: 0, wanted: /** @type {number | undefined} */ (undefined) });
  const item = Math.max(0, Math.min(length - 1, turned.wanted === wanted ? turned.to : (wanted ?? turned.to)));
  const first = item - (item % size);
  const end = Math.min(length, first + size);
  useLayoutEffect(() => scrollWithin(body.current?.querySelector('[data-chosen]'), '.items, .table'), [wanted]);

  /**
   * @param {string} text
   * @param {number} to
   */
  function turner(text, to) {
    const isPossible = to >= 0 && to < length;
    return button(text, () => isPossible && setTurned({ to, wanted }), { 'aria-disabled': !isPossible });
  }

  const position = muted(`${number(first + 1)}–${number(end)} of ${number(length)}`);
  return h.div(
    h.div({ ref: body }, draw(first, end)),
    length > size && actions(position, turner('Previous', first - size), turner('Next', first + size)),
  );
});

/**
 * Shows a long list a page at a time.
 * @template Item
 * @param {Item[]} items
 * @param {number} size
 * @param {(page: Item[]) => Child} draw
 * @param {number} [wanted] the index of the item to show
 */
export function paged(items, size, draw, wanted) {
  return pages({ length: items.length, size, draw: (first, end) => draw(items.slice(first, end)), wanted });
}

/**
 * Brings an element into view within its own scrolling box, and leaves the page where it is.
 * @param {Element | null | undefined} element
 * @param {string} boxSelector
 */
export function scrollWithin(element, boxSelector) {
  const box = element?.closest(boxSelector);
  if (!element || !box) return;
  const outer = box.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  // Headings stick to the top of the box.
  const top = outer.top + (parseFloat(getComputedStyle(box).scrollPaddingTop) || 0);
  if (inner.top < top || inner.bottom > outer.bottom)
    box.scrollTop += inner.top - (top + outer.bottom - inner.height) / 2;
  if (inner.width < outer.width)
    box.scrollLeft += Math.min(0, inner.left - outer.left) + Math.max(0, inner.right - outer.right);
}
