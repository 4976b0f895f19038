// Times as people type them, on the page's clock. A browser's own control would use its locale's, and cuts it short.

import { clock, fromWallClock, offset } from './time.js';

const TYPED = /^(?:(\d{4}-\d\d-\d\d)[ T]+)?(\d\d?)[:.h]?(\d\d)$/;

export const TIME_ADVICE = 'Type a time such as 14:30, or 2026-06-03 14:30 for another day.';

/**
 * Such as "08:30", after its date if that isn't the day of `reference`.
 * @param {number | undefined} time
 * @param {number} reference
 */
export function timeAsTyped(time, reference) {
  if (time === undefined) return '';
  return isoDay(time) === isoDay(reference) ? clock(time) : `${isoDay(time)} ${clock(time)}`;
}

/**
 * @param {string} text
 * @param {number} reference gives the day, unless the text does
 * @returns {number} NaN if it is no time
 */
export function typedTime(text, reference) {
  const [, typedDay = isoDay(reference), hours, minutes] = TYPED.exec(text.trim()) ?? [];
  const wall = Date.parse(`${typedDay}T${hours?.padStart(2, '0')}:${minutes}:00Z`);
  // Date.parse takes 30 February for a day in March.
  return wall && (hours === '24' || new Date(wall).toISOString().startsWith(typedDay)) ? fromWallClock(wall) : NaN;
}

/** @param {number} time */
export const isoDay = (time) => new Date(time + offset(time)).toISOString().slice(0, 10);
