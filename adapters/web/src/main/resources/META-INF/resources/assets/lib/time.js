// Times are milliseconds since 1970, and show in the zone that the viewer has chosen.

import { HOUR, MINUTE } from './units.js';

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
const changes = new EventTarget();
const browserZone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';

/** The browser's own comes first. */
export const zones = [...new Set([browserZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])];

let chosen = zones.find((name) => name === localStorage.getItem(SETTING)) ?? browserZone;

export const zone = () => chosen;

/** @param {string} name */
export function chooseZone(name) {
  chosen = name;
  localStorage.setItem(SETTING, name);
  changes.dispatchEvent(new Event('change'));
}

/** @param {() => void} listener */
export function onZoneChange(listener) {
  changes.addEventListener('change', listener);
}

/** @param {number} time */
export const clock = (time) => format('clock', time);

/** @param {number} time */
export const day = (time) => format('day', time);

/** @param {number} time */
export const date = (time) => format('date', time).replace(',', '');

/** @param {number} time */
export const dateAndClock = (time) => `${date(time)}, ${clock(time)}`;

/**
 * The clock time, after its day if that isn't the day of `reference`.
 * @param {number} time
 * @param {number} reference
 */
export function when(time, reference) {
  return date(time) === date(reference) ? clock(time) : `${day(time)} ${clock(time)}`;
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
export function period({ start, end }) {
  return `${dateAndClock(start)} – ${when(end, start)}`;
}

/**
 * How many milliseconds the zone's clocks are ahead of UTC at that time.
 * @param {number} time
 */
export function offset(time, timeZone = chosen) {
  const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format('offset', time, timeZone)) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/**
 * The time at which the zone's clocks show what UTC's show at `wall`.
 * @param {number} wall
 */
export function fromWallClock(wall) {
  return wall - offset(wall - offset(wall));
}

/**
 * @param {keyof typeof STYLES} style
 * @param {number} time
 */
function format(style, time, timeZone = chosen) {
  const key = `${style} ${timeZone}`;
  const formatter = formats.get(key) ?? new Intl.DateTimeFormat('en-GB', { ...STYLES[style], timeZone });
  formats.set(key, formatter);
  return formatter.format(time);
}
