import { date } from '../../lib/time.js';
import { DAY } from '../../lib/units.js';

/**
 * @typedef {object} Grouping
 * @property {string} name as the API has it
 * @property {(key: string) => string} label
 * @property {string} [rest] the name of the group whose key is empty
 * @property {(key: string) => Span} [spanOf] for a grouping by time, as if its days were UTC's
 */

const MONTHS = new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' });

/** @type {Grouping[]} */
export const GROUPINGS = [
  {
    name: 'day',
    label: (key) => date(Date.parse(key), 'UTC'),
    spanOf: (key) => ({ start: Date.parse(key), end: Date.parse(key) + DAY }),
  },
  { name: 'week', label: (key) => `Week of ${date(weekOf(key).start, 'UTC')}`, spanOf: weekOf },
  { name: 'month', label: (key) => MONTHS.format(monthOf(key).start), spanOf: monthOf },
  { name: 'vehicle', label: String, rest: 'Unnamed vehicles' },
  { name: 'driver', label: String, rest: 'No driver named' },
  { name: 'tag', label: String, rest: 'No tag' },
  { name: 'fleet', label: String },
];

/**
 * @param {Api.Group} group
 * @param {Grouping} grouping
 */
export function groupName({ key, routeCount }, { label, rest }) {
  if (key) return label(key);
  return routeCount > 0 && rest ? rest : 'Plans that use no vehicle';
}

/** @param {string} key such as 2026-W23. Week 1 is the one with 4 January. */
function weekOf(key) {
  const [year, week] = key.split('-W').map(Number);
  const fourth = new Date(Date.UTC(year, 0, 4));
  const start = fourth.getTime() + (7 * (week - 1) - ((fourth.getUTCDay() + 6) % 7)) * DAY;
  return { start, end: start + 7 * DAY };
}

/** @param {string} key such as 2026-06 */
function monthOf(key) {
  const [year, month] = key.split('-').map(Number);
  return { start: Date.UTC(year, month - 1), end: Date.UTC(year, month) };
}
