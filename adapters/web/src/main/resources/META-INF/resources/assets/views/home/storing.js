import { planAddress } from '../../lib/addresses.js';
import { send } from '../../lib/api.js';
import { useLayoutEffect, useMemo, useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { newId } from '../../lib/ids.js';
import { isProblem, Problem } from '../../lib/problem.js';
import { useAction } from '../../lib/state.js';
import { cost } from '../../lib/units.js';
import { button, row } from '../parts.js';
import { undoNotice } from '../plan/superseding.js';
import { alertBox, contradictions, problemNotice } from '../problem.js';

// The errors in values that recompute derives.
const DERIVED = new Set(['TRANSITION_TOTAL', 'TRANSITION_SUM', 'BREAK_DURATION', 'LOAD_CONTINUITY']);

/**
 * What the user has agreed to, after being shown why it is needed.
 * @typedef {object} Consent
 * @property {boolean} [recompute]
 * @property {number} [seenRevision] of the plan to supersede, whose cancels and adds will be undone
 */

/**
 * @typedef {object} Attempt
 * @property {File[]} files
 * @property {Consent} [consent]
 * @property {number} [progress]
 * @property {boolean} [needsDay]
 * @property {Api.Finding[]} [errors]
 * @property {{totalCost?: number}} [repair] what recomputing would make of it
 */

/**
 * Checks some files, asks for whatever they lack, and stores them once, however often the answer is lost.
 * @param {File[]} files
 */
export function useStoring(files) {
  const action = useAction();
  const [last, setLast] = useState(/** @type {Attempt} */ ({ files }));
  const key = useMemo(newId, [files]);
  const attempt = last.files === files ? last : { files };
  useLayoutEffect(action.forget, [files]);

  /**
   * @param {Query} filing
   * @param {Consent} consent
   */
  async function store(filing, consent) {
    const body = new FormData();
    files.forEach((file) => body.append('file', file));
    const base = { files, consent, needsDay: attempt.needsDay };
    const sending = { files: body, onProgress: (/** @type {number} */ progress) => setLast({ ...base, progress }) };
    const reading = { timeOrigin: filing.timeOrigin, timeZone: filing.timeZone };
    setLast(base);

    const verdict = await send('post', '/v1/validate', reading, sending);
    if (verdict.needsTimeOrigin && !filing.timeOrigin) return setLast({ ...base, needsDay: true });
    if (!verdict.valid && !consent.recompute) {
      const errors = verdict.findings.filter(({ severity }) => severity === 'ERROR');
      return setLast({ ...base, errors, repair: await repairOf(errors, reading, body) });
    }
    const options = { ...sending, key, revision: consent.seenRevision };
    const plan = await send('post', '/v1/plans', { ...filing, recompute: consent.recompute }, options);
    location.assign(planAddress(plan.id));
  }

  return {
    ...attempt,
    isBusy: action.isBusy,
    failure: action.failure,
    store: (/** @type {Query} */ filing, /** @type {Consent} */ consent = {}) =>
      action.run(() => store(filing, consent)),
  };
}

/**
 * @param {ReturnType<typeof useStoring>} storing
 * @param {(consent: Consent) => unknown} goOn
 */
export function storingOutcome({ isBusy, progress = 0, failure, errors, repair, consent }, goOn) {
  if (isBusy)
    return row(h.progress({ value: progress, 'aria-label': 'Upload' }), progress < 1 ? 'Uploading…' : 'Checking…');
  if (isProblem(failure, 'would-undo'))
    return undoNotice(failure, (seenRevision) => goOn({ ...consent, seenRevision }));
  if (failure instanceof Problem && failure.isUndecided) {
    return alertBox(
      h.p("No answer came, so it may or may not be stored. Press Store the plan again: it won't be stored twice."),
    );
  }
  if (!errors) return problemNotice(failure);
  const offer = repair && [
    h.p(
      'Working out its waits, totals and loads afresh repairs it. That replaces the costs that it states, too',
      repair.totalCost ? `: it will cost ${cost(repair.totalCost)}.` : '.',
    ),
    row(button('Recompute and store', () => goOn({ recompute: true }), { class: 'primary' })),
  ];
  return contradictions(errors, offer);
}

/**
 * Only trying it tells: a negative wait, say, stays an error.
 * @param {Api.Finding[]} errors
 * @param {Query} reading
 * @param {FormData} files
 */
async function repairOf(errors, reading, files) {
  if (!errors.some(({ code }) => DERIVED.has(code))) return undefined;
  try {
    const repaired = /** @type {Api.Json} */ (
      /** @type {unknown} */ (await send('post', '/v1/recompute', reading, { files }))
    );
    return { totalCost: repaired.metrics?.totalCost };
  } catch {
    return undefined;
  }
}
