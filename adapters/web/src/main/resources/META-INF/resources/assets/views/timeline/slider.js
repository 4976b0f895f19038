import { useEffect, useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { useWatched } from '../../lib/state.js';
import { when } from '../../lib/time.js';
import { MINUTE, SECOND } from '../../lib/units.js';
import { button, row } from '../parts.js';

const PLAYING_TIME = 30 * SECOND;

/** Sets the page's time, by hand or by playing the whole plan through. */
export const timeSlider = h.component((/** @type {{scene: Scene}} */ { scene: { drawing, playhead } }) => {
  const { start, end } = drawing;
  const [isPlaying, setPlaying] = useState(false);
  useWatched(playhead);
  useEffect(() => (isPlaying ? play(playhead, drawing, () => setPlaying(false)) : undefined), [isPlaying]);

  const time = playhead.time ?? start;
  const slider = h.input({
    type: 'range',
    min: 0,
    max: Math.ceil((end - start) / MINUTE),
    value: Math.round((time - start) / MINUTE),
    'aria-label': 'Time of day',
    'aria-valuetext': when(time, start),
    oninput: (event) => playhead.moveTo(Math.min(end, start + Number(h.textOf(event)) * MINUTE)),
  });
  const toggle = button(isPlaying ? 'Pause' : 'Play', () => setPlaying(!isPlaying));
  return h.div({ class: 'slider' }, row(toggle, h.b(when(time, start))), slider);
});

/**
 * @param {Scene['playhead']} playhead
 * @param {Span} span
 * @param {() => void} onEnd
 * @returns {() => void} pauses
 */
function play(playhead, { start, end }, onEnd) {
  const from = playhead.time === undefined || playhead.time >= end ? start : playhead.time;
  const began = performance.now();
  let frame = requestAnimationFrame(function advance(now) {
    const time = Math.min(end, from + (Math.max(0, now - began) * (end - start)) / PLAYING_TIME);
    playhead.moveTo(time);
    if (time < end) frame = requestAnimationFrame(advance);
    else onEnd();
  });
  return () => cancelAnimationFrame(frame);
}
