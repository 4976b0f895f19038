import * as h from '../../lib/html.js';
import { when } from '../../lib/time.js';
import { MINUTE, SECOND } from '../../lib/units.js';
import { row } from '../parts.js';

const PLAYING_TIME = 30 * SECOND;

/**
 * Sets the page's time, by hand or by playing the whole plan through.
 * @param {Scene} scene
 */
export function timeSlider(scene) {
  const { drawing, focus } = scene;
  const { start, end } = drawing;
  const minutes = Math.ceil((end - start) / MINUTE);
  const slider = h.input({ type: 'range', min: 0, max: minutes, 'aria-label': 'Time of day' });
  const reading = h.b();

  function show() {
    const time = focus.time ?? start;
    slider.valueAsNumber = (time - start) / MINUTE;
    slider.ariaValueText = when(time, start);
    h.fill(reading, when(time, start));
  }

  slider.addEventListener('input', () => focus.moveTo(Math.min(end, start + slider.valueAsNumber * MINUTE)));
  focus.on('time', show);
  show();
  return h.div({ class: 'slider' }, row(playButton(scene), reading), slider);
}

/** @param {Scene} scene */
function playButton({ drawing: { start, end }, focus, signal }) {
  const button = h.button({ onclick: () => (frame === undefined ? play() : pause()) }, 'Play');
  const speed = (end - start) / PLAYING_TIME;
  /** @type {number | undefined} */
  let frame;

  function play() {
    if (focus.time === undefined || focus.time >= end) focus.moveTo(start);
    h.fill(button, 'Pause');
    advanceFrom(performance.now());
  }

  /** @param {number} before when the last frame was drawn */
  function advanceFrom(before) {
    frame = requestAnimationFrame((now) => {
      const time = Math.min(end, (focus.time ?? start) + Math.max(0, now - before) * speed);
      focus.moveTo(time);
      if (time < end) advanceFrom(now);
      else pause();
    });
  }

  function pause() {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    h.fill(button, 'Play');
  }

  signal.addEventListener('abort', pause);
  return button;
}
