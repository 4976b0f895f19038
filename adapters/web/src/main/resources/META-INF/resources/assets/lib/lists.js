/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} measure
 */
export function sum(items, measure) {
  return items.reduce((total, item) => total + measure(item), 0);
}

/**
 * Unlike Math.max, it takes more items than a call may have arguments.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} measure
 */
export function greatest(items, measure) {
  return items.reduce((most, item) => Math.max(most, measure(item)), -Infinity);
}

/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} measure
 */
export function least(items, measure) {
  return -greatest(items, (item) => -measure(item));
}

/**
 * The index of the first of the consecutive spans that ends after the time, or their number if none does.
 * @param {Span[]} spans
 * @param {number} time
 */
export function indexAt(spans, time) {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].end > time) high = middle;
    else low = middle + 1;
  }
  return low;
}
