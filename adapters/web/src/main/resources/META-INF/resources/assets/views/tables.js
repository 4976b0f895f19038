import { fill, h } from '../lib/dom.js';
import { number } from '../lib/units.js';

/**
 * @template T
 * @typedef {{title: string, cell: (item: T) => import('../lib/dom.js').Child, numeric?: boolean, wraps?: boolean}} Column
 */

/**
 * @template T
 * @param {(Column<T> | false)[]} columns
 * @param {T[]} items
 * @param {(item: T) => object} [rowAttributes]
 */
export function table(columns, items, rowAttributes = () => ({})) {
  const shown = columns.filter(Boolean);
  const look = ({ numeric, wraps }) => ({ class: numeric ? 'numeric' : wraps && 'wraps' });
  const heading = (column) => h('th', { scope: 'col', ...look(column) }, column.title);
  const row = (item) => h('tr', rowAttributes(item), shown.map((column) => h('td', look(column), column.cell(item))));
  return h('div', { class: 'table', tabindex: 0 },
    h('table', {}, h('thead', {}, h('tr', {}, shown.map(heading))), h('tbody', {}, items.map(row))));
}

/**
 * Shows a long list a page at a time.
 * @template T
 * @param {T[]} items
 * @param {(page: T[]) => Node} render
 * @returns {{element: HTMLElement, reveal: (index: number) => void}}
 */
export function paged(items, size, render) {
  const [body, position] = [h('div'), h('span', { class: 'muted' })];
  const previous = h('button', { type: 'button', onclick: () => reveal(first - size) }, 'Previous');
  const next = h('button', { type: 'button', onclick: () => reveal(first + size) }, 'Next');
  let first;

  function reveal(index) {
    const start = index - (index % size);
    if (start === first) return;
    first = start;
    const end = Math.min(items.length, first + size);
    fill(body, render(items.slice(first, end)));
    fill(position, `${number(first + 1)}–${number(end)} of ${number(items.length)}`);
    previous.disabled = first === 0;
    next.disabled = end === items.length;
  }

  reveal(0);
  const pager = items.length > size && h('div', { class: 'pager' }, position, previous, next);
  return { element: h('div', {}, body, pager), reveal };
}

/** Brings an element into view within its own scrolling box, and leaves the page where it is. */
export function scrollWithin(box, element) {
  const [outer, inner] = [box.getBoundingClientRect(), element.getBoundingClientRect()];
  if (inner.top < outer.top + inner.height || inner.bottom > outer.bottom) {
    box.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
  }
}
