import { fill, h } from '../lib/dom.js';
import { when } from '../lib/time.js';
import { MINUTE } from '../lib/units.js';

const PLAYING_TIME = 30_000;

/** Sets the page's time, by hand or by playing the whole plan through. */
export function timeSlider({ start, end }, focus, signal) {
  const slider = h('input', {
    type: 'range', min: 0, max: Math.ceil((end - start) / MINUTE), value: 0, 'aria-label': 'Time of day',
    oninput: () => focus.moveTo(Math.min(end, start + slider.valueAsNumber * MINUTE)),
  });
  const play = h('button', { onclick: () => (frame ? pause() : resume()) }, 'Play');
  const reading = h('b');
  let frame;

  function show() {
    const time = focus.time ?? start;
    slider.value = (time - start) / MINUTE;
    slider.ariaValueText = when(time, start);
    fill(reading, when(time, start));
  }

  function resume() {
    if (!(focus.time < end)) focus.moveTo(start);
    fill(play, 'Pause');
    const advance = (before) => (now) => {
      focus.moveTo(Math.min(end, focus.time + (Math.max(0, now - before) * (end - start)) / PLAYING_TIME));
      if (focus.time < end) frame = requestAnimationFrame(advance(now));
      else pause();
    };
    frame = requestAnimationFrame(advance(performance.now()));
  }

  function pause() {
    cancelAnimationFrame(frame);
    frame = undefined;
    fill(play, 'Play');
  }

  show();
  focus.on('time', show);
  signal.addEventListener('abort', pause);
  return h('div', { class: 'slider' }, h('div', { class: 'row' }, play, reading), slider);
}
