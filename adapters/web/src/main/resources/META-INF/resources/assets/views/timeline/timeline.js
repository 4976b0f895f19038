import { useLayoutEffect, useRef, useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { useWatched } from '../../lib/state.js';
import { ticks } from '../../lib/ticks.js';
import { count } from '../../lib/units.js';
import { activityLegend } from '../legend.js';
import { button } from '../parts.js';
import { geometryOf, ROW_HEIGHT, RULER_HEIGHT, xOf } from './geometry.js';
import { followTimelineKey, TIMELINE_HELP } from './keys.js';
import { lane } from './lane.js';
import { usePointer } from './pointer.js';

const TICK_SPACING = 56;
const TICK_LABEL_WIDTH = 44;

/**
 * @typedef {object} Timeline
 * @property {Scene} scene
 * @property {string} [title]
 * @property {Child} [footer]
 * @property {(route: Route, stop?: number) => void} [open] what Enter does
 */

/** A row for each used vehicle. Only what is in view is drawn, so the plan's size doesn't slow it. */
export const timeline = h.component((/** @type {Timeline} */ { scene, title = 'Timeline', footer, open }) => {
  const { drawing, route: chosen, stop } = scene;
  const { element, box, measure } = useBox();
  const [view, setView] = useState({ zoom: 1, middle: NaN });
  const { listeners, tooltip } = usePointer(scene);
  const geometry = geometryOf(drawing, box, view.zoom);
  const { scale, trackWidth, nameWidth } = geometry;
  const chosenTime = chosen?.stops[stop ?? -1]?.start;

  /** @param {number} time */
  const centreOn = (time) => element.current?.scrollTo({ left: xOf(time, scale) - trackWidth / 2 });

  /** @param {number} factor 0 fits the whole plan */
  function zoomBy(factor) {
    const middle = chosenTime ?? scale.start + trackWidth / 2 / scale.pixelsPerMs;
    setView(({ zoom }) => ({ zoom: Math.max(1, Math.min(zoom * factor, geometry.mostZoom)), middle }));
  }

  useLayoutEffect(() => {
    if (!Number.isNaN(view.middle)) centreOn(view.middle);
    measure();
  }, [view]);

  useLayoutEffect(() => {
    if (!chosen || !element.current) return;
    const atTop = drawing.used.indexOf(chosen) * ROW_HEIGHT;
    const atBottom = atTop + ROW_HEIGHT + RULER_HEIGHT - element.current.clientHeight;
    element.current.scrollTo({ top: Math.min(atTop, Math.max(element.current.scrollTop, atBottom)) });
    if (chosenTime !== undefined && (chosenTime < scale.start || chosenTime > scale.end)) centreOn(chosenTime);
    measure();
  }, [scene.choice]);

  const lanes = drawing.used.slice(geometry.firstRow, geometry.endRow).map((route, i) =>
    lane({
      key: route.id,
      route,
      position: geometry.firstRow + i,
      ...scale,
      isChosen: route === chosen,
      chosenStop: route === chosen ? stop : undefined,
      flagged: scene.flagged.get(route),
    }),
  );
  const sheet = h.div(
    { class: 'sheet', style: { width: `${geometry.sheetWidth}px` } },
    h.div({ class: 'ruler' }, h.div({ class: 'name' }, count(drawing.used.length, 'vehicle')), tickLabels(scale)),
    h.div({ class: 'rows', style: { height: `${drawing.used.length * ROW_HEIGHT}px` } }, lanes),
    timeLine({ playhead: scene.playhead, scale, nameWidth }),
  );
  return h.section(
    {
      class: 'card timeline-card',
      'aria-label': title,
      style: { '--row': `${ROW_HEIGHT}px`, '--name': `${nameWidth}px` },
    },
    h.div({ class: 'toolbar' }, h.h2(title), activityLegend(drawing.used.some(({ day }) => day)), zoomButtons(zoomBy)),
    h.div(
      {
        ...listeners,
        ref: element,
        class: 'timeline',
        tabindex: 0,
        role: 'application',
        'aria-label': TIMELINE_HELP,
        onscroll: measure,
        onkeydown: (event) => followTimelineKey(event, scene, { zoomBy, open }),
      },
      sheet,
    ),
    tooltip,
    footer,
  );
});

/** The size of a scrolling element, and how far it is scrolled. */
function useBox() {
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  const [box, setBox] = useState({ width: 0, height: 0, left: 0, top: 0 });

  function measure() {
    if (!element.current) return;
    const { clientWidth: width, clientHeight: height, scrollLeft: left, scrollTop: top } = element.current;
    setBox({ width, height, left, top });
  }

  useLayoutEffect(() => {
    // Drawing may change the box's size again, which an observer mustn't do in the same frame.
    const resizing = new ResizeObserver(() => requestAnimationFrame(measure));
    if (element.current) resizing.observe(element.current);
    return () => resizing.disconnect();
  }, []);
  return { element, box, measure };
}

const timeLine = h.component(
  (/** @type {{playhead: Scene['playhead'], scale: Scale, nameWidth: number}} */ { playhead, scale, nameWidth }) => {
    useWatched(playhead);
    const { time } = playhead;
    return time !== undefined && h.div({ class: 'now', style: { translate: `${nameWidth + xOf(time, scale)}px` } });
  },
);

/** @param {Scale} scale */
function tickLabels(scale) {
  const { start, end, pixelsPerMs } = scale;
  const marks = ticks({ start, end: end - TICK_LABEL_WIDTH / pixelsPerMs }, TICK_SPACING / pixelsPerMs);
  return h.div(
    { class: 'axis' },
    marks.map(({ time, text }) => h.span({ style: { left: `${xOf(time, scale)}px` } }, text)),
  );
}

/** @param {(factor: number) => void} zoomBy */
function zoomButtons(zoomBy) {
  return h.div(
    { class: 'joined' },
    button('−', () => zoomBy(1 / 2), { 'aria-label': 'Zoom the timeline out' }),
    button('+', () => zoomBy(2), { 'aria-label': 'Zoom the timeline in' }),
    button('Fit', () => zoomBy(0), { 'aria-label': 'Fit the timeline' }),
  );
}
