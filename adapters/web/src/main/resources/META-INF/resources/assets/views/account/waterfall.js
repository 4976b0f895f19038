import * as h from '../../lib/html.js';
import { actorName } from '../../lib/names.js';
import { change, percent } from '../../lib/units.js';
import { amountOf, causeName, differenceText, linesOfTheDay, unservedText } from './causes.js';

/** @import { Scale } from './causes.js' */

/**
 * From the planned figure to the day's, a bar for each cause. The bars show only the differences, which would be lost
 * beside the whole.
 * @param {Api.Balance} balance
 * @param {Scale} scale
 */
export function waterfall(balance, scale) {
  const { ends, read, format } = scale;
  const [planned, actual] = ends(balance);
  const lines = linesOfTheDay(balance).filter((line) => format(Math.abs(read(line))) !== format(0));
  let reached = 0;
  const steps = lines.map((line) => ({ line, from: reached, to: (reached += read(line)) }));
  const marks = [0, actual - planned, ...steps.map(({ to }) => to)];
  const least = marks.reduce((a, b) => Math.min(a, b));
  const width = marks.reduce((a, b) => Math.max(a, b)) - least;

  /** @type {(from: number, to: number, look: string) => Child} */
  const bar = (from, to, look) =>
    h.span(
      { class: 'track' },
      h.i({
        class: look,
        style: { left: percent(Math.min(from, to) - least, width), width: percent(Math.abs(to - from), width) },
      }),
    );
  /** @type {(name: Child, drawn: Child, figure: Child, look?: string) => Child} */
  const item = (name, drawn, figure, look) =>
    h.li({ class: look }, h.span(name), drawn, h.span({ class: 'figure' }, figure));
  const stated = format(planned - amountOf(balance.lines, 'REPRICED', read));
  const unserved = unservedText(balance);
  return [
    h.ol(
      { class: 'waterfall', 'aria-label': 'From the plan to the day' },
      item(
        ['As planned', stated !== format(planned) && h.small(`At the request's prices. The solver stated ${stated}`)],
        bar(0, 0, 'whole'),
        format(planned),
        'sum',
      ),
      steps.map(({ line, from, to }) =>
        item(
          [causeName(line), line.actor && h.small(`By ${actorName(line.actor)}`)],
          bar(from, to, to > from ? 'more' : line.cause === 'NOT_SERVED' ? 'whole' : 'less'),
          change(to - from, format),
        ),
      ),
      item(
        ['The day', h.small(differenceText(balance, scale))],
        bar(0, actual - planned, 'whole'),
        format(actual),
        'sum',
      ),
    ),
    unserved && h.p({ class: 'notice bad' }, `${unserved}.`),
  ];
}
