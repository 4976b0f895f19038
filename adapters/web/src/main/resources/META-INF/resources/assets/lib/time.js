// Times are milliseconds since 1970, and show in their plan's zone unless the viewer has chosen another.

import { HOUR, MINUTE } from './units.js';
import { Watched } from './watched.js';

const SETTING = 'routebook.timeZone';

/** @satisfies {Record<string, Intl.DateTimeFormatOptions>} */
const STYLES = {
  clock: { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' },
  day: { day: 'numeric', month: 'short' },
  date: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  offset: { timeZoneName: 'longOffset' },
};

/** @type {Map<string, Intl.DateTimeFormat>} */
const formats = new Map();

const browserZone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';

/** The browser's own comes first. */
export const zones = [...new Set([browserZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])];

/** Changes when the viewer chooses a zone. */
export const zoneChoice = new Watched();

let chosen = zones.find((name) => name === globalThis.localStorage?.getItem(SETTING));
let ofPage = browserZone;

/** The viewer's, if they have chosen one. */
export const chosenZone = () => chosen;

/** The one that times show in, unless a call names another. */
export const zone = () => chosen ?? ofPage;

/**
 * The one that a plan's or a route's times show in.
 * @param {Zoned} owner
 */
export const zoneOf = ({ timeZone }) => chosen ?? forBrowser(timeZone);

/**
 * Makes this the page of one plan or route. Any other page goes by the browser's zone.
 * @param {Zoned} owner
 */
export function goByZoneOf({ timeZone }) {
  ofPage = forBrowser(timeZone);
}

/** @param {string} name empty for each plan's own */
export function chooseZone(name) {
  chosen = name || undefined;
  localStorage.setItem(SETTING, name);
  zoneChoice.changed();
}

/** @param {number} time */
export const clock = (time, timeZone = zone()) => format('clock', time, timeZone);

/** @param {number} time */
export const day = (time, timeZone = zone()) => format('day', time, timeZone);

/** @param {number} time */
export const date = (time, timeZone = zone()) => format('date', time, timeZone).replace(',', '');

/** @param {number} time */
export const dateAndClock = (time, timeZone = zone()) => `${date(time, timeZone)}, ${clock(time, timeZone)}`;

/**
 * The clock time, after its day if that isn't the day of `reference`.
 * @param {number} time
 * @param {number} reference
 */
export function when(time, reference, timeZone = zone()) {
  const shown = clock(time, timeZone);
  return date(time, timeZone) === date(reference, timeZone) ? shown : `${day(time, timeZone)} ${shown}`;
}

/**
 * Such as "08:00–09:30".
 * @param {Span} span
 * @param {number} reference a time whose day goes without saying
 */
export function clockSpan({ start, end }, reference) {
  return `${when(start, reference)}–${when(end, start)}`;
}

/**
 * Such as "Tue 2 Jun 2026, 08:00 – 09:30".
 * @param {Span} span
 */
export function period({ start, end }, timeZone = zone()) {
  return `${dateAndClock(start, timeZone)} – ${when(end, start, timeZone)}`;
}

/**
 * How many milliseconds the zone's clocks are ahead of UTC at that time.
 * @param {number} time
 */
export function offset(time, timeZone = zone()) {
  const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format('offset', time, timeZone)) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/**
 * The time at which the zone's clocks show what UTC's show at `wall`.
 * @param {number} wall
 */
export function fromWallClock(wall, timeZone = zone()) {
  return wall - offset(wall - offset(wall, timeZone), timeZone);
}

/**
 * The service also takes "UTC+08:00" for "+08:00", and names that a browser doesn't know. Those show in UTC.
 * @param {string} name
 */
function forBrowser(name) {
  const timeZone = name.replace(/^(UTC|UT|GMT)(?=[+-])/, '');
  try {
    format('clock', 0, timeZone);
    return timeZone;
  } catch {
    return 'UTC';
  }
}

/**
 * @param {keyof typeof STYLES} style
 * @param {number} time
 * @param {string} timeZone
 */
function format(style, time, timeZone) {
  const key = `${style} ${timeZone}`;
  const formatter = formats.get(key) ?? new Intl.DateTimeFormat('en-GB', { ...STYLES[style], timeZone });
  formats.set(key, formatter);
  return formatter.format(time);
}

/**
 * Such as "Singapore time", "UTC" or "UTC+08:00".
 * @param {string} name
 */
export function zoneTitle(name) {
  if (/^[+-]/.test(name)) return `UTC${name}`;
  // "Etc/GMT+8" is behind UTC, so it must keep its whole name.
  return name.includes('/') && !name.startsWith('Etc/') ? `${cityOf(name)} time` : name;
}

/** @param {string} name */
export function cityOf(name) {
  return name.slice(name.lastIndexOf('/') + 1).replaceAll('_', ' ');
}
