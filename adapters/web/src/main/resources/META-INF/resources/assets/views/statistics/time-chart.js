import * as h from '../../lib/html.js';
import { useFields } from '../../lib/state.js';
import { percent } from '../../lib/units.js';
import { dropdown, note } from '../parts.js';
import { MEASURES } from './measures.js';

// With few periods, each column would otherwise be a wall.
const FEWEST_COLUMNS = 7;

/** @import { Grouping } from './groupings.js' */

/** One measure over time. A period in which nothing ran leaves a gap. */
export const timeChart = h.component((/** @type {{groups: Api.Group[], period: Grouping}} */ { groups, period }) => {
  const { texts, control } = useFields({ measure: 'cost' });
  const { title, read, format } = MEASURES[/** @type {keyof typeof MEASURES} */ (texts.measure)];
  const columns = groups.flatMap((group) => {
    const amount = read(group);
    return group.key && period.spanOf && amount !== undefined
      ? [{ ...period.spanOf(group.key), amount, name: period.label(group.key) }]
      : [];
  });
  const picker = dropdown(
    control('measure'),
    Object.entries(MEASURES).map(([name, measure]) => [name, measure.title]),
  );
  return h.section(
    { class: 'card', 'aria-label': 'Over time' },
    h.div({ class: 'toolbar' }, h.h2(`${title} by ${period.name}`), h.label({ class: 'inline' }, 'Measure', picker)),
    columns.length > 0
      ? columnChart(
          columns.sort((a, b) => a.start - b.start),
          format,
        )
      : note('This is not known for any of these days.'),
  );
});

/**
 * @param {(Span & {amount: number, name: string})[]} columns the earliest first
 * @param {(amount: number) => string} format
 */
function columnChart(columns, format) {
  const [first, last] = [columns[0], columns[columns.length - 1]];
  const length = Math.max(last.end - first.start, FEWEST_COLUMNS * (first.end - first.start));
  const highest = columns.reduce((most, column) => (column.amount > most.amount ? column : most));
  /** @param {(typeof columns)[number]} column */
  const describe = ({ name, amount }) => `${name}: ${format(amount)}`;
  const bars = columns.map((column) => {
    const [left, width] = [column.start - first.start, column.end - column.start].map((part) => percent(part, length));
    return h.i({ title: describe(column), style: { left, width, height: percent(column.amount, highest.amount) } });
  });
  const summary = `From ${describe(first)} to ${describe(last)}. The highest is ${describe(highest)}.`;
  return h.figure(
    { class: 'columns' },
    h.div(
      { class: 'scale', 'aria-hidden': true },
      h.span(format(highest.amount)),
      h.span(format(highest.amount / 2)),
      h.span(format(0)),
    ),
    h.div({ class: 'plot', role: 'img', 'aria-label': summary }, bars),
    h.div(
      { class: 'ends', style: { minWidth: percent(last.end - first.start, length) } },
      h.span(first.name),
      last !== first && h.span(last.name),
    ),
  );
}
