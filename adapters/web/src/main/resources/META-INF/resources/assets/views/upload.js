import { address, planAddress } from '../lib/addresses.js';
import { get, isProblem, Problem, send } from '../lib/api.js';
import { hasSeveral } from '../lib/fleets.js';
import * as h from '../lib/html.js';
import { planChoice } from '../lib/names.js';
import { zone } from '../lib/time.js';
import { dropZone } from './drop-zone.js';
import { fleetToStoreIn } from './fleets.js';
import { dropdown, field, row, scriptedForm } from './parts.js';
import { undoNotice } from './plan/superseding.js';
import { problemNotice } from './problem.js';
import { zoneChoices } from './zones.js';

// The errors in values that recompute derives.
const DERIVED = new Set(['TRANSITION_TOTAL', 'TRANSITION_SUM', 'BREAK_DURATION', 'LOAD_CONTINUITY']);
const RIVALS_OFFERED = 100;
const FILE_ENDINGS = /([._-](request|response|input|output))?(\.(json|txt|txtpb|textproto|zip|gz))*$/i;

/**
 * Takes a response, and perhaps its request, as one file or two.
 * @param {PageRequest} page
 */
export function uploadForm({ query: asked, access, signal }) {
  const fleet = fleetToStoreIn(access, asked.get('fleet'));
  const timeZone = dropdown({}, zoneChoices(zone()));
  const name = h.input({ maxlength: 256 });
  const tags = h.input({ placeholder: 'north, weekday' });
  const origin = h.input({ type: 'date', title: "Only for VROOM's seconds, if they count from a day's midnight" });
  const noRival = h.option({ value: '' }, 'No other plan');
  const supersedes = h.select({ 'aria-label': 'Takes the place of', onchange: () => h.fill(outcome) }, noRival);
  const storeButton = h.button({ class: 'primary' }, 'Store the plan');
  const outcome = h.div({ 'aria-live': 'polite' });
  let body = new FormData();
  let suggestedName = '';

  /** @param {File[]} files */
  function choose(files) {
    body = new FormData();
    files.forEach((file) => body.append('file', file));
    h.fill(outcome);
    if (name.value === suggestedName) {
      suggestedName = files[0]?.name.replace(FILE_ENDINGS, '') ?? '';
      name.value = suggestedName;
    }
    if (supersedes.length === 1) offerRivals();
  }

  async function offerRivals() {
    const wanted = fleet.value;
    h.fill(supersedes, noRival);
    if (!wanted) return;
    try {
      const { plans } = await get('/v1/plans', { status: 'ACTIVE', fleet: wanted, pageSize: RIVALS_OFFERED });
      if (wanted !== fleet.value) return;
      h.fill(
        supersedes,
        noRival,
        plans.map((plan) => h.option({ value: plan.id }, planChoice(plan))),
      );
    } catch (failure) {
      h.fill(outcome, problemNotice(failure));
    }
  }

  /** @param {number} [seenRevision] of the plan to supersede, whose cancels and adds the user has been shown */
  async function store(recompute = false, seenRevision = undefined) {
    const { element, onProgress } = uploadProgress();
    h.fill(outcome, element);
    storeButton.disabled = true;
    try {
      const query = {
        name: name.value.trim(),
        tag: tags.value.split(',').map((tag) => tag.trim()),
        fleet: fleet.value,
        timeZone: timeZone.value,
        recompute,
        supersedes: supersedes.value,
        timeOrigin: origin.value,
      };
      /** @type {Record<string, string>} */
      const headers = seenRevision ? { 'If-Match': `"${seenRevision}"` } : {};
      /** @type {Api.Plan} */
      const plan = await send('POST', address('/v1/plans', query), { body, headers, onProgress });
      location.assign(planAddress(plan.id));
    } catch (failure) {
      const repairable = !recompute && (await isRepairable(failure, body));
      h.fill(
        outcome,
        isProblem(failure, 'would-undo')
          ? undoNotice(failure, (seen) => store(recompute, seen))
          : problemNotice(failure, repairable && recomputeOffer()),
      );
      storeButton.disabled = false;
    }
  }

  function recomputeOffer() {
    const accept = h.button({ type: 'button', class: 'primary', onclick: () => store(true) }, 'Recompute and store');
    return row(accept, 'Working out its waits, totals and loads afresh repairs it.');
  }

  fleet.addEventListener('change', () => {
    h.fill(outcome);
    offerRivals();
  });
  const fields = h.div(
    { class: 'fields' },
    field('Name', name),
    field('Tags', tags),
    (hasSeveral(access) || fleet.length > 1) && field('Store in fleet', fleet),
    field("Plan's time zone", timeZone),
    field('Day, for VROOM', origin),
    h.div({ class: 'field' }, h.span('Takes the place of'), supersedes),
    storeButton,
  );
  return scriptedForm(store, dropZone(choose, signal), fields, outcome);
}

function uploadProgress() {
  const bar = h.progress({ value: 0, 'aria-label': 'Upload' });
  const stage = h.span('Uploading…');
  /** @param {number} fraction */
  function onProgress(fraction) {
    bar.value = fraction;
    if (fraction === 1) h.fill(stage, 'Checking and storing…');
  }
  return { element: row(bar, stage), onProgress };
}

/**
 * Only trying it tells: a negative wait, say, stays an error.
 * @param {unknown} failure
 * @param {FormData} body
 */
async function isRepairable(failure, body) {
  if (!(failure instanceof Problem) || !failure.findings.some(({ code }) => DERIVED.has(code))) return false;
  try {
    await send('POST', '/v1/recompute', { body });
    return true;
  } catch {
    return false;
  }
}
