// The timeline is a sheet that scrolls in a box, under a ruler and beside the vehicles' names.

import { greatest } from '../../lib/lists.js';
import { vehicleName } from '../../lib/names.js';
import { MINUTE } from '../../lib/units.js';

export const ROW_HEIGHT = 32;
export const RULER_HEIGHT = 23;

const END_MARGIN = 24;
const SHORTEST_VIEW = 5 * MINUTE;
// Browsers lay out nothing much wider.
const MAX_SHEET_WIDTH = 4e6;
const LETTER_WIDTH = 7;

/** @typedef {{width: number, height: number, left: number, top: number}} Box its size, and how far it is scrolled */

/**
 * @param {Drawing} drawing
 * @param {Box} box
 * @param {number} zoom 1 fits the whole plan
 */
export function geometryOf({ start: origin, end: last, used }, box, zoom) {
  const letters = greatest(used, (route) => vehicleName(route).length);
  const nameWidth = Math.round(Math.min(Math.max(96, letters * LETTER_WIDTH + 52), Math.max(124, box.width / 4)));
  const trackWidth = Math.max(box.width - nameWidth - END_MARGIN, 1);
  const length = Math.max(last - origin, MINUTE);
  const pixelsPerMs = (trackWidth * zoom) / length;
  const start = origin + box.left / pixelsPerMs;
  const firstRow = Math.floor(Math.max(0, box.top) / ROW_HEIGHT);
  return {
    nameWidth,
    trackWidth,
    sheetWidth: nameWidth + length * pixelsPerMs + END_MARGIN,
    mostZoom: Math.max(1, Math.min(length / SHORTEST_VIEW, MAX_SHEET_WIDTH / trackWidth)),
    firstRow,
    endRow: firstRow + Math.ceil(box.height / ROW_HEIGHT) + 1,
    /** @type {Scale} */
    scale: { origin, pixelsPerMs, start, end: start + (trackWidth + END_MARGIN) / pixelsPerMs },
  };
}

/**
 * Where a time lies on a track.
 * @param {number} time
 * @param {Scale} scale
 */
export const xOf = (time, { origin, pixelsPerMs }) => (time - origin) * pixelsPerMs;
