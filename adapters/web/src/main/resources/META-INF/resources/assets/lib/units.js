export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const UNKNOWN = 'Unknown';

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const TENTHS = new Intl.NumberFormat('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const HUNDREDTHS = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** @param {number | bigint} [amount] Google's messages leave a zero out */
export const number = (amount = 0) => WHOLE.format(amount);

/** @param {number | undefined} amount */
export const cost = (amount) => (amount === undefined ? UNKNOWN : HUNDREDTHS.format(amount));

/**
 * @param {number} amount
 * @param {string} thing
 */
export const count = (amount, thing) => `${number(amount)} ${thing}${amount === 1 ? '' : 's'}`;

/**
 * A length for CSS.
 * @param {number} part
 * @param {number} whole
 */
export const percent = (part, whole) => `${whole ? (100 * part) / whole : 0}%`;

/** The milliseconds of one of the API's durations, such as "3.5s". */
export const millis = (seconds = '0s') => parseFloat(seconds) * SECOND;

export function distance(meters = 0) {
  if (meters < 1000) return `${number(meters)} m`;
  return `${(meters < 1e6 ? TENTHS : WHOLE).format(meters / 1000)} km`;
}

/**
 * Stays in hours however long it is: a fleet's working time isn't counted in days.
 * @param {number} ms
 * @returns {string}
 */
export function duration(ms) {
  if (ms < 0) return `−${duration(-ms)}`;
  if (ms > 0 && ms < SECOND) return 'under 1 s';
  const seconds = Math.round(ms / SECOND);
  if (seconds > 0 && seconds < 60) return `${seconds} s`;
  const minutes = Math.round(ms / MINUTE);
  const hours = Math.floor(minutes / 60);
  if (hours === 0) return `${minutes} min`;
  return minutes % 60 ? `${number(hours)} h ${minutes % 60} min` : `${number(hours)} h`;
}

/**
 * A difference with its sign, or a dash if it is too small to show.
 * @param {number} amount
 * @param {(size: number) => string} format
 */
export function change(amount, format) {
  const size = format(Math.abs(amount));
  return size === format(0) ? '–' : `${amount > 0 ? '+' : '−'}${size}`;
}

/**
 * What something adds to a cost, with its sign. It is empty if there are no prices.
 * @param {number | undefined} amount
 */
export function price(amount) {
  return amount === undefined ? '' : change(amount, cost).replace('–', '±0.00');
}

/**
 * The change from one amount to another, unless either isn't known.
 * @param {number | undefined} before
 * @param {number | undefined} after
 * @param {(size: number) => string} format
 */
export function changeBetween(before, after, format) {
  return before === undefined || after === undefined ? undefined : change(after - before, format);
}
