import { MINUTE } from '../../lib/units.js';

export const ROW_HEIGHT = 34;

const END_MARGIN = 24;
const SHORTEST_VIEW = 5 * MINUTE;
// Browsers lay out nothing much wider.
const MAX_SHEET_WIDTH = 4e6;

/**
 * The time in view, and where a time lies on a track.
 * @typedef {Span & {pixelsPerMs: number, x: (time: number) => number}} Scale
 */

/** The timeline's geometry: a sheet that scrolls in a box, under a corner as wide as the vehicles' names. */
export class Viewport {
  #box;
  #sheet;
  #corner;
  #start;
  #length;
  #view;

  /**
   * @param {Record<'box' | 'sheet' | 'corner', HTMLElement>} elements
   * @param {Span} whole
   * @param {TimelineView} view
   */
  constructor({ box, sheet, corner }, { start, end }, view) {
    this.#view = view;
    this.#box = box;
    this.#sheet = sheet;
    this.#corner = corner;
    this.#start = start;
    this.#length = Math.max(end - start, MINUTE);
  }

  /** @returns {Scale} */
  scale() {
    const pixelsPerMs = this.#pixelsPerMs;
    const start = this.#start + this.#box.scrollLeft / pixelsPerMs;
    const end = start + (this.#trackWidth + END_MARGIN) / pixelsPerMs;
    return { start, end, pixelsPerMs, x: (time) => (time - this.#start) * pixelsPerMs };
  }

  rowsInView() {
    const first = Math.floor(Math.max(0, this.#box.scrollTop) / ROW_HEIGHT);
    return { first, end: first + Math.ceil(this.#box.clientHeight / ROW_HEIGHT) + 1 };
  }

  /** @param {number} time */
  sheetX(time) {
    return this.#corner.offsetWidth + this.scale().x(time);
  }

  /** Sizes the sheet for the box and the zoom. */
  layOut() {
    this.#sheet.style.width = `${this.sheetX(this.#start + this.#length) + END_MARGIN}px`;
  }

  /**
   * @param {number} factor 0 fits the whole plan
   * @param {number} [middle] the time to centre on, by default the one that is there now
   */
  zoomBy(factor, middle = this.scale().start + this.#trackWidth / 2 / this.#pixelsPerMs) {
    const most = Math.min(this.#length / SHORTEST_VIEW, MAX_SHEET_WIDTH / this.#trackWidth);
    this.#view.zoom = Math.max(1, Math.min(this.#zoom * factor, most));
    this.layOut();
    this.#centreOn(middle);
  }

  /** @param {number} position */
  revealRow(position) {
    const atTop = position * ROW_HEIGHT;
    const atBottom = atTop + ROW_HEIGHT + this.#corner.offsetHeight - this.#box.clientHeight;
    this.#box.scrollTop = Math.min(atTop, Math.max(this.#box.scrollTop, atBottom));
  }

  /** @param {number} time */
  revealTime(time) {
    const fromLeft = this.scale().x(time) - this.#box.scrollLeft;
    if (fromLeft < 0 || fromLeft > this.#trackWidth) this.#centreOn(time);
  }

  /** @param {number} time */
  #centreOn(time) {
    this.#box.scrollLeft = this.scale().x(time) - this.#trackWidth / 2;
  }

  get #zoom() {
    return this.#view.zoom ?? 1;
  }

  get #trackWidth() {
    return Math.max(this.#box.clientWidth - this.#corner.offsetWidth - END_MARGIN, 1);
  }

  get #pixelsPerMs() {
    return (this.#trackWidth * this.#zoom) / this.#length;
  }
}
