import * as h from '../lib/html.js';
import { paged } from './paging.js';

/**
 * On a phone, each row becomes a block that is headed by its first cell.
 * @template Item
 * @param {(Column<Item> | false)[]} wanted
 * @param {Item[]} items
 * @param {(item: Item) => Attributes} [rowAttributes] with a `key`, if the rows may change under the reader
 */
export function table(wanted, items, rowAttributes = () => ({})) {
  const columns = wanted.filter((column) => column !== false);
  const headings = columns.map(({ title, look }) => h.th({ scope: 'col', class: look }, title));
  const rows = items.map((item) => {
    const cells = columns.map(({ title, look, cell }) => h.td({ class: look, 'data-title': title }, cell(item)));
    return h.tr(rowAttributes(item), cells);
  });
  return h.div({ class: 'table', tabindex: 0 }, h.table(h.thead(h.tr(headings)), h.tbody(rows)));
}

/**
 * @template Item
 * @param {(Column<Item> | false)[]} columns
 * @param {Item[]} items
 * @param {number} pageSize
 */
export function pagedTable(columns, items, pageSize) {
  return paged(items, pageSize, (page) => table(columns, page));
}
