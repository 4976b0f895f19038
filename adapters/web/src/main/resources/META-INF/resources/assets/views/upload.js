import { address, planAddress } from '../lib/addresses.js';
import { Problem, send } from '../lib/api.js';
import * as h from '../lib/html.js';
import { fromWallClock } from '../lib/time.js';
import { dropZone } from './drop-zone.js';
import { field, row, scriptedForm } from './parts.js';
import { problemNotice } from './problem.js';

// The errors in values that recompute derives.
const DERIVED = new Set(['TRANSITION_TOTAL', 'TRANSITION_SUM', 'BREAK_DURATION', 'LOAD_CONTINUITY']);
const FILE_ENDINGS = /([._-](request|response|input|output))?(\.(json|txt|txtpb|textproto|zip|gz))*$/i;

/**
 * Takes a response, and perhaps its request, as one file or two.
 * @param {AbortSignal} signal
 */
export function uploadForm(signal) {
  const name = h.input({ maxlength: 256 });
  const tags = h.input({ placeholder: 'north, weekday' });
  const origin = h.input({ type: 'date', title: "Only for VROOM's seconds, if they count from a day's midnight" });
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
  }

  async function store(recompute = false) {
    const { element, onProgress } = uploadProgress();
    h.fill(outcome, element);
    storeButton.disabled = true;
    try {
      const query = {
        name: name.value.trim(),
        tag: tags.value.split(',').map((tag) => tag.trim()),
        recompute,
        timeOrigin: origin.value && new Date(fromWallClock(Date.parse(origin.value))).toISOString(),
      };
      /** @type {Api.Plan} */
      const plan = await send('POST', address('/v1/plans', query), { body, onProgress });
      location.assign(planAddress(plan.id));
    } catch (failure) {
      const repairable = !recompute && (await isRepairable(failure, body));
      h.fill(outcome, problemNotice(failure, repairable && recomputeOffer()));
      storeButton.disabled = false;
    }
  }

  function recomputeOffer() {
    const accept = h.button({ type: 'button', class: 'primary', onclick: () => store(true) }, 'Recompute and store');
    return row(accept, 'Working out its waits, totals and loads afresh repairs it.');
  }

  const fields = h.div(
    { class: 'fields' },
    field('Name', name),
    field('Tags', tags),
    field('Day, for VROOM', origin),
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
