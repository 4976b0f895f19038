/** @import { Scale } from './viewport.js' */
import * as h from '../../lib/html.js';
import { greatest } from '../../lib/lists.js';
import { vehicleName } from '../../lib/names.js';
import { ticks } from '../../lib/ticks.js';
import { count } from '../../lib/units.js';
import { activityLegend } from '../legend.js';
import { KEYS_HELP, followKeys } from './keys.js';
import { laneList } from './lane-list.js';
import { followPointer } from './pointer.js';
import { timeSlider } from './slider.js';
import { ROW_HEIGHT, Viewport } from './viewport.js';

const TICK_SPACING = 56;
const TICK_LABEL_WIDTH = 44;

/**
 * A row for each used vehicle. Only what is in view is drawn, so the plan's size doesn't slow it.
 * @param {Scene} scene
 * @param {{title?: string, view?: TimelineView}} [options] the view is taken up, and kept up to date
 */
export function timeline(scene, { title = 'Timeline', view = {} } = {}) {
  const { drawing, focus, signal } = scene;
  const routes = drawing.used;

  const corner = h.div({ class: 'name' }, count(routes.length, 'vehicle'));
  const axis = h.div({ class: 'axis' });
  const lanes = laneList(scene);
  const now = h.div({ class: 'now' });
  const sheet = h.div({ class: 'sheet' }, h.div({ class: 'ruler' }, corner, axis), lanes.element, now);
  const box = h.div({ class: 'timeline', tabindex: 0, role: 'application', 'aria-label': KEYS_HELP }, sheet);
  const viewport = new Viewport({ box, sheet, corner }, drawing, view);
  let isPlaced = false;

  function draw() {
    if (isPlaced) Object.assign(view, { left: box.scrollLeft, top: box.scrollTop });
    const scale = viewport.scale();
    h.fill(axis, tickLabels(scale));
    lanes.draw(viewport.rowsInView(), scale);
    drawNow();
  }

  function drawNow() {
    now.hidden = focus.time === undefined;
    now.style.translate = `${viewport.sheetX(focus.time ?? drawing.start)}px`;
  }

  function revealChoice() {
    viewport.layOut();
    if (!isPlaced) box.scrollTo(view.left ?? 0, view.top ?? 0);
    isPlaced = true;
    if (focus.route) viewport.revealRow(routes.indexOf(focus.route));
    if (focus.chosenStop) viewport.revealTime(focus.chosenStop.start);
    draw();
  }

  /** @param {number} factor */
  function zoomBy(factor) {
    viewport.zoomBy(factor, focus.chosenStop?.start);
    draw();
  }

  box.addEventListener('scroll', draw);
  focus.on('choice', revealChoice);
  focus.on('time', drawNow);
  const resizing = new ResizeObserver(() => requestAnimationFrame(revealChoice));
  resizing.observe(box);
  signal.addEventListener('abort', () => resizing.disconnect());
  followKeys(box, scene, zoomBy);
  const tooltip = followPointer(box, scene);

  const style = { '--row': `${ROW_HEIGHT}px`, '--letters': greatest(routes, (route) => vehicleName(route).length) };
  const toolbar = h.div({ class: 'toolbar' }, h.h2(title), activityLegend(), zoomButtons(zoomBy));
  return h.section({ class: 'card', 'aria-label': title, style }, toolbar, box, tooltip, timeSlider(scene));
}

/** @param {Scale} scale */
function tickLabels({ start, end, pixelsPerMs, x }) {
  const withRoomForLabels = { start, end: end - TICK_LABEL_WIDTH / pixelsPerMs };
  const marks = ticks(withRoomForLabels, TICK_SPACING / pixelsPerMs);
  return marks.map(({ time, text }) => h.span({ style: { left: `${x(time)}px` } }, text));
}

/** @param {(factor: number) => void} zoomBy */
function zoomButtons(zoomBy) {
  return h.div(
    { class: 'joined' },
    h.button({ 'aria-label': 'Zoom the timeline out', onclick: () => zoomBy(1 / 2) }, '−'),
    h.button({ 'aria-label': 'Zoom the timeline in', onclick: () => zoomBy(2) }, '+'),
    h.button({ 'aria-label': 'Fit the timeline', onclick: () => zoomBy(0) }, 'Fit'),
  );
}
