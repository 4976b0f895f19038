import { Problem, send } from '../../lib/api.js';
import { toDrawing } from '../../lib/drawing.js';
import { Focus } from '../../lib/focus.js';
import * as h from '../../lib/html.js';
import { greatest, least } from '../../lib/lists.js';
import { SECOND } from '../../lib/units.js';
import { card, note } from '../parts.js';
import { table } from '../table.js';
import { timeline } from '../timeline/timeline.js';
import { noTrouble, TROUBLE_COLUMNS, troubles, vanColumns } from './standing.js';

// A silent van grows late with no news at all.
const REFRESH = 10 * SECOND;
const MOST_LISTED = 200;

/** @type {Api.Finding} */
const FLAG = { code: 'TIME_WINDOW', severity: 'VIOLATION', path: '', message: '' };

/**
 * The day as drivers have reported it, above the plan. It shows nothing until the first report.
 * @param {Api.Plan} plan
 * @param {PageRequest} page
 */
export async function liveDay(plan, { session, signal, reload }) {
  const body = h.div({ class: 'stack day' });
  const stale = h.p(
    { class: 'notice', role: 'status', hidden: true },
    "The service can't be reached, so this may be out of date.",
  );
  /** @type {TimelineView} */
  const view = {};
  let drawn = new AbortController();
  let shown = '';

  async function refresh() {
    /** @type {DayData} */
    const day = await send('GET', `/ui/plans/${plan.id}/day`);
    if (signal.aborted || document.querySelector('dialog[open]')) return;
    if (day.revision !== plan.revision) return reload();
    const state = JSON.stringify(day);
    if (state !== shown) draw(day);
    shown = state;
  }

  /** @param {DayData} day */
  function draw(day) {
    drawn.abort();
    drawn = new AbortController();
    body.hidden = day.routes.length === 0;
    if (body.hidden) return h.fill(body);
    const drawing = toDrawing(day);
    const routes = /** @type {LiveRoute[]} */ (drawing.used);
    drawing.start = least(routes, (route) => Math.min(route.start, route.day.planned.start));
    drawing.end = greatest(routes, (route) => Math.max(route.end, route.day.planned.end));
    const { atRisk, lost } = troubles(routes);
    const findings = [...atRisk, ...lost].map(({ route, index }) => ({ ...FLAG, route, stop: index }));
    const focus = new Focus();
    if (Date.now() > drawing.start && Date.now() < drawing.end) focus.moveTo(Date.now());
    const scene = { drawing, findings, focus, signal: AbortSignal.any([signal, drawn.signal]) };
    keepingPlace(body, () =>
      h.fill(
        body,
        h.div(
          { class: 'halves' },
          card(
            'Stops at risk',
            atRisk.length === 0 && noTrouble(),
            findings.length > 0 && table(TROUBLE_COLUMNS, [...atRisk, ...lost].slice(0, MOST_LISTED)),
          ),
          card('Vans', table(vanColumns(session.mayWrite && plan.status === 'ACTIVE'), routes)),
        ),
        timeline(scene, { title: 'Actual against planned', view }),
        note(
          'Solid stops have been served, and pale ones are forecast. The marks under each lane show the planned times. The plan itself follows.',
        ),
      ),
    );
  }

  async function keepUp() {
    try {
      if (!document.hidden) await refresh();
      stale.hidden = true;
    } catch (failure) {
      if (failure instanceof Problem && failure.status === 404) return reload();
      stale.hidden = false;
    }
  }

  await keepUp();
  const timer = setInterval(keepUp, REFRESH);
  signal.addEventListener('abort', () => clearInterval(timer));
  document.addEventListener('visibilitychange', keepUp, { signal });
  return [stale, body];
}

/**
 * Whoever is reading a table, or has a control in focus, stays where they are.
 * @param {HTMLElement} body
 * @param {() => void} redraw
 */
function keepingPlace(body, redraw) {
  const stations = () => [...body.querySelectorAll('a, button, input, [tabindex]')];
  const tops = [...body.querySelectorAll('.table')].map((box) => box.scrollTop);
  const focused = stations().findIndex((control) => control === document.activeElement);
  redraw();
  body.querySelectorAll('.table').forEach((box, i) => (box.scrollTop = tops[i] ?? 0));
  /** @type {HTMLElement | undefined} */ (stations()[focused])?.focus({ preventScroll: true });
}
