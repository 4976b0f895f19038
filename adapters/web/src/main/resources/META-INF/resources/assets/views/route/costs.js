import { costName } from '../../lib/cost-names.js';
import * as h from '../../lib/html.js';
import { cost, percent } from '../../lib/units.js';
import { note } from '../parts.js';

/** @param {Route} route */
export function costBreakdown({ costs, totalCost }) {
  const parts = Object.entries(costs).sort(([, a], [, b]) => b - a);
  if (totalCost === undefined) return note('Unknown: there are no prices, and no stated cost that still holds.');
  if (parts.length === 0) return note(totalCost === 0 ? 'It costs nothing.' : 'Only its total cost is known.');
  const [[, largest]] = parts;
  const lines = parts.map(([key, amount]) => {
    const bar = h.div({ class: 'bar', style: { width: percent(amount, largest) } });
    return [h.dt(costName(key), bar), h.dd(cost(amount))];
  });
  return h.dl({ class: 'costs' }, lines, h.dt(h.b('Total')), h.dd(h.b(cost(totalCost))));
}
