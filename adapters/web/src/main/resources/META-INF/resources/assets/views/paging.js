import * as h from '../lib/html.js';
import { number } from '../lib/units.js';
import { actions, muted } from './parts.js';

/**
 * Shows a long list a page at a time.
 * @template Item
 * @param {Item[]} items
 * @param {number} size
 * @param {(page: Item[]) => Child} render
 */
export function paged(items, size, render) {
  const body = h.div();
  const position = muted();
  const previous = h.button({ type: 'button', onclick: () => reveal(first - size) }, 'Previous');
  const next = h.button({ type: 'button', onclick: () => reveal(first + size) }, 'Next');
  let first = -1;

  /** @param {number} index of the item whose page to show */
  function reveal(index) {
    const start = index - (index % size);
    if (start === first) return;
    first = start;
    const end = Math.min(items.length, first + size);
    h.fill(body, render(items.slice(first, end)));
    h.fill(position, `${number(first + 1)}–${number(end)} of ${number(items.length)}`);
    previous.disabled = first === 0;
    next.disabled = end === items.length;
  }

  reveal(0);
  return { element: h.div(body, items.length > size && actions(position, previous, next)), reveal };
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
  if (inner.top < outer.top + inner.height || inner.bottom > outer.bottom) {
    box.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
  }
}
