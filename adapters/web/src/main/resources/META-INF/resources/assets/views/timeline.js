import { fill, h } from '../lib/dom.js';
import { vehicleName } from '../lib/drawing.js';
import { ticks } from '../lib/scale.js';
import { MINUTE, count, words } from '../lib/units.js';
import { routeAddress, segmentDetails } from './details.js';
import { timeSlider } from './time-slider.js';
import { segmentOf, track } from './track.js';

const KINDS = ['travel', 'wait', 'break', 'delay', 'visit'];
const ROW_HEIGHT = 34;
const TICK_WIDTH = 70;
const END_MARGIN = 24;
// Browsers lay out nothing much wider.
const MAX_WIDTH = 4e6;

/**
 * A row for each used vehicle. Only what is in view is drawn, so the plan's size doesn't slow it.
 * @param {import('../lib/drawing.js').Drawing} drawing
 * @param {import('./findings.js').PlacedFinding[]} findings
 * @param {import('../lib/focus.js').Focus} focus
 */
export function timeline(drawing, findings, focus, signal) {
  const { used: routes, start } = drawing;
  const length = Math.max(drawing.end - start, MINUTE);
  const flagged = Map.groupBy(findings.filter(({ severity }) => severity === 'VIOLATION'), ({ route }) => route);
  const [axis, rows, now] = [h('div', { class: 'axis' }), h('div', { class: 'rows' }), h('div', { class: 'now' })];
  const corner = h('div', { class: 'name' }, count(routes.length, 'vehicle'));
  const sheet = h('div', { class: 'sheet' }, h('div', { class: 'ruler' }, corner, axis), rows, now);
  const tip = h('div', { class: 'tip', role: 'tooltip', hidden: true });
  const view = h('div', {
    class: 'timeline', tabindex: 0, role: 'application', style: { '--row': `${ROW_HEIGHT}px` },
    'aria-label': 'Timeline. Arrow keys choose a vehicle and a stop, Enter opens it, plus and minus zoom.',
    onscroll: draw, onkeydown: press, onclick: pick, onpointermove: hover, onpointerleave: () => (tip.hidden = true),
  }, sheet);
  rows.style.height = `${routes.length * ROW_HEIGHT}px`;
  let zoom = 1;

  const visibleWidth = () => Math.max(view.clientWidth - corner.offsetWidth - END_MARGIN, 1);
  const pixelsPerMs = () => (visibleWidth() * zoom) / length;

  function draw() {
    tip.hidden = true;
    const perMs = pixelsPerMs();
    const from = start + view.scrollLeft / perMs;
    const scale = { from, to: from + (visibleWidth() + END_MARGIN) / perMs, x: (time) => (time - start) * perMs };
    const first = Math.floor(view.scrollTop / ROW_HEIGHT);
    const inView = routes.slice(first, first + Math.ceil(view.clientHeight / ROW_HEIGHT) + 1);
    sheet.style.width = `${corner.offsetWidth + length * perMs + END_MARGIN}px`;
    const tick = ({ time, text }) => h('span', { style: { left: `${scale.x(time)}px` } }, text);
    fill(axis, ticks(scale.from, scale.to, TICK_WIDTH / perMs).map(tick));
    fill(rows, inView.map((route, i) => row(route, first + i, scale)));
    drawNow();
  }

  function row(route, position, scale) {
    const faults = flagged.get(route) ?? [];
    const style = { top: `${position * ROW_HEIGHT}px`, '--route': route.color };
    return h('div', { class: `lane${focus.route === route ? ' chosen' : ''}`, style, 'data-row': position },
      h('div', { class: 'name', title: vehicleName(route) },
        h('i'), h('span', {}, vehicleName(route)), faults.length > 0 && h('em', { title: 'Has violations' }, '▲')),
      track(route, scale, focus.route === route ? focus.stop : undefined, new Set(faults.map(({ stop }) => stop))));
  }

  function drawNow() {
    now.hidden = focus.time === undefined;
    now.style.left = `${corner.offsetWidth + (focus.time - start) * pixelsPerMs()}px`;
  }

  /** Keeps the chosen stop, or else the middle of the view, in the middle. */
  function zoomBy(factor) {
    const middle = focus.route?.stops[focus.stop]?.start ?? start + (view.scrollLeft + visibleWidth() / 2) / pixelsPerMs();
    zoom = Math.max(1, Math.min(zoom * factor, length / (5 * MINUTE), MAX_WIDTH / visibleWidth()));
    draw();
    view.scrollLeft = (middle - start) * pixelsPerMs() - visibleWidth() / 2;
  }

  function reveal() {
    const { route, stop } = focus;
    if (route) {
      const top = routes.indexOf(route) * ROW_HEIGHT;
      view.scrollTop = Math.min(top, Math.max(view.scrollTop, top + ROW_HEIGHT + axis.offsetHeight - view.clientHeight));
      const x = ((route.stops[stop]?.start ?? NaN) - start) * pixelsPerMs();
      if (x < view.scrollLeft || x > view.scrollLeft + visibleWidth()) view.scrollLeft = x - visibleWidth() / 2;
    }
    draw();
  }

  const routeOf = (element) => routes[element.closest('.lane')?.dataset.row];

  function pick({ target }) {
    const [route, segment] = [routeOf(target), segmentOf(target)];
    if (route) focus.choose(route, segment?.kind === 'visit' ? segment.index : undefined);
  }

  function hover({ target, clientX, clientY }) {
    const segment = segmentOf(target);
    tip.hidden = !segment;
    if (!segment) return;
    fill(tip, segmentDetails(routeOf(target), segment));
    tip.style.left = `${Math.max(0, Math.min(clientX + 12, document.body.clientWidth - tip.offsetWidth - 8))}px`;
    tip.style.top = `${clientY + 18}px`;
  }

  function press(event) {
    const { route = routes[0], stop = -1 } = focus;
    const position = routes.indexOf(focus.route);
    const action = {
      ArrowDown: () => focus.choose(routes[position + 1] ?? route),
      ArrowUp: () => focus.choose(routes[position - 1] ?? route),
      ArrowRight: () => focus.choose(route, Math.min(stop + 1, route.stops.length - 1)),
      ArrowLeft: () => focus.choose(route, stop - 1),
      Enter: () => location.assign(routeAddress(route, focus.stop)),
      Escape: () => focus.choose(),
      '+': () => zoomBy(2),
      '-': () => zoomBy(1 / 2),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  focus.on('choice', reveal);
  focus.on('time', drawNow);
  const resizing = new ResizeObserver(() => requestAnimationFrame(reveal));
  resizing.observe(view);
  signal.addEventListener('abort', () => resizing.disconnect());

  const zoomButton = (label, text, factor) => h('button', { 'aria-label': label, onclick: () => zoomBy(factor) }, text);
  const longest = routes.reduce((most, route) => Math.max(most, vehicleName(route).length), 0);
  return h('section', { class: 'card', 'aria-label': 'Timeline', style: { '--letters': longest } },
    h('div', { class: 'toolbar' },
      h('h2', {}, 'Timeline'),
      legend(KINDS),
      h('div', { class: 'joined' }, zoomButton('Zoom the timeline out', '−', 1 / 2), zoomButton('Zoom the timeline in', '+', 2), zoomButton('Fit the timeline', 'Fit', 0))),
    view, tip, timeSlider(drawing, focus, signal));
}

export function legend(kinds) {
  return h('ul', { class: 'legend' }, kinds.map((kind) => h('li', {}, h('i', { class: `kind ${kind}` }), words(kind))));
}
