import { address, send } from '../lib/api.js';
import { empty, field, fill, h, select } from '../lib/dom.js';
import { when } from '../lib/time.js';
import { MINUTE, change, cost, count, duration, millis } from '../lib/units.js';
import { routeAddress, stopTitle, windowText } from './details.js';
import { badge, place, plainly, problemNotice } from './findings.js';
import { missedWindows } from './stops.js';
import { paged, table } from './tables.js';

const MAX_MINUTES = 7 * 24 * 60;

/**
 * Previews what a delay does to the rest of the route, and saves exactly the report that was previewed.
 * @param {import('../lib/drawing.js').Route} route
 */
export function delayDialog(route, revision, findings, focus) {
  const stop = h('select');
  const event = select({}, [['start', 'Arrives late'], ['end', 'Leaves late']]);
  const minutes = h('input', { type: 'number', min: 1, max: MAX_MINUTES, value: 15, required: true });
  const [reading, outcome] = [h('p', { class: 'muted' }), h('div', { class: 'stack', 'aria-live': 'polite' })];
  const saveButton = h('button', { type: 'button', class: 'primary', onclick: save }, 'Save as a new revision');

  const planned = () => route.stops[stop.value][event.value];
  const reported = () => planned() + minutes.valueAsNumber * MINUTE;
  const report = () => JSON.stringify({ visitIndex: Number(stop.value), [`${event.value}Time`]: new Date(reported()) });
  const reschedule = (dryRun) =>
    send('POST', address(`/v1/routes/${route.id}/reschedule`, { dryRun }), { body: report(), headers: { 'If-Match': `"${revision}"` } });
  let edits = 0;

  function reset() {
    edits++;
    saveButton.disabled = true;
    fill(outcome);
    fill(reading, minutes.validity.valid && `Planned for ${when(planned(), route.start)}, now ${when(reported(), route.start)}.`);
  }

  async function preview(submission) {
    submission.preventDefault();
    const asked = edits;
    const answer = await reschedule(true).catch(explain);
    if (answer && asked === edits) {
      fill(outcome, comparison(route, findings, answer));
      saveButton.disabled = false;
    }
  }

  async function save() {
    saveButton.disabled = true;
    if (await reschedule(false).catch(explain)) location.assign(routeAddress(route, Number(stop.value)));
  }

  function explain(problem) {
    fill(outcome, problemNotice(problem, problem.status === 412 && h('a', { href: routeAddress(route) }, 'Open the newest revision')));
  }

  const element = h('dialog', { 'aria-label': 'Report a delay' },
    h('form', { class: 'stack', oninput: reset, onsubmit: preview },
      h('h2', {}, 'Report a delay'),
      h('div', { class: 'fields' }, field('Stop', stop), field('What happens', event), field('Minutes late', minutes), h('button', {}, 'Preview')),
      reading, outcome,
      h('div', { class: 'pager' }, h('button', { type: 'button', onclick: () => element.close() }, 'Cancel'), saveButton)));

  function open() {
    fill(stop, route.stops.map((_, i) => h('option', { value: i }, stopTitle(route, i))));
    stop.value = focus.stop ?? 0;
    reset();
    element.showModal();
  }
  return { element, open };
}

function comparison(route, findingsBefore, answer) {
  const findings = place(answer.findings, route);
  const [missedBefore, missed] = [missedWindows(findingsBefore), missedWindows(findings)];
  const shifts = new Map(answer.shifts.map(({ visitIndex, shift }) => [visitIndex, millis(shift)]));
  const affected = [...route.stops.keys()].filter((i) => shifts.has(i) || missed.has(i));
  const others = findings.filter(({ severity, code, stop }) => severity === 'VIOLATION' && (code !== 'TIME_WINDOW' || stop === undefined));
  const time = (i, shift = 0) => when(route.stops[i].start + shift, route.start);
  const columns = [
    { title: 'Stop', wraps: true, cell: (i) => stopTitle(route, i) },
    { title: 'Window', cell: (i) => windowText(route.stops[i], route) || '–' },
    { title: 'Before', cell: (i) => [time(i), ' ', missedBefore.get(i)] },
    { title: 'After', cell: (i) => [h('b', {}, time(i, shifts.get(i))), ' ', missed.get(i)] },
    { title: 'Change', numeric: true, cell: (i) => change(shifts.get(i) ?? 0, duration) },
  ];
  const endShift = millis(answer.endShift);
  const end = when(route.end + endShift, route.start);
  return [
    h('p', { class: missed.size ? 'notice bad' : 'notice' },
      h('b', {}, missed.size ? `${count(missed.size, 'time window')} missed. ` : 'No time window is known to be missed. '),
      endShift ? `The route ends at ${end} (${change(endShift, duration)}). ` : `The route still ends at ${end}. `,
      answer.costsRecomputed && `Cost: ${cost(route.totalCost)} before, ${cost(answer.route.routeTotalCost ?? 0)} after.`),
    others.map((finding) => h('p', {}, badge('VIOLATION'), ' ', plainly(finding))),
    affected.length ? paged(affected, 50, (page) => table(columns, page)).element : empty('No stop starts later.'),
  ];
}
