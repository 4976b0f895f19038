export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const TENTHS = new Intl.NumberFormat('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const HUNDREDTHS = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** @param {number | bigint} amount */
export const number = (amount) => WHOLE.format(amount);

export const cost = (amount) => HUNDREDTHS.format(amount);

export const count = (amount, thing) => `${number(amount)} ${thing}${amount === 1 ? '' : 's'}`;

/** The milliseconds of one of the API's durations, such as "3.5s". */
export const millis = (seconds) => parseFloat(seconds ?? '0') * 1000;

export function distance(meters) {
  if (meters < 1000) return `${number(meters)} m`;
  return `${(meters < 1e6 ? TENTHS : WHOLE).format(meters / 1000)} km`;
}

/** Stays in hours however long it is: a fleet's working time isn't counted in days. */
export function duration(ms) {
  if (ms < 0) return `−${duration(-ms)}`;
  if (ms > 0 && ms < 1000) return 'under 1 s';
  if (ms > 0 && ms < MINUTE - 500) return `${Math.round(ms / 1000)} s`;
  const minutes = Math.round(ms / MINUTE);
  const hours = Math.floor(minutes / 60);
  if (hours === 0) return `${minutes} min`;
  return minutes % 60 ? `${number(hours)} h ${minutes % 60} min` : `${number(hours)} h`;
}

/** A difference with its sign, or a dash if it is too small to show. */
export function change(amount, format) {
  const size = format(Math.abs(amount));
  return size === format(0) ? '–' : `${amount > 0 ? '+' : '−'}${size}`;
}

/** "cost_per_hour" or "COST_PER_HOUR" as "Cost per hour". */
export function words(name) {
  const text = name.toLowerCase().replaceAll('_', ' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
