import { address, send } from '../lib/api.js';
import { field, fill, h } from '../lib/dom.js';
import { problemNotice } from './findings.js';

// The errors in values that recompute derives.
const DERIVED = new Set(['TRANSITION_TOTAL', 'TRANSITION_SUM', 'BREAK_DURATION', 'LOAD_CONTINUITY']);

/** Takes a response, and perhaps its request, as one file or two. They may be dropped anywhere on the page. */
export function uploadForm(signal) {
  const picker = h('input', { type: 'file', multiple: true, required: true, class: 'unseen', onchange: showChoice });
  const choice = h('span', { class: 'muted' }, 'JSON, text format, zip or gzip, with or without its request');
  const zone = h('label', { class: 'drop' }, picker, h('b', {}, 'Drop a response here, or choose files'), choice);
  const [name, tags] = [h('input', { maxlength: 256 }), h('input', { placeholder: 'north, weekday' })];
  const button = h('button', { class: 'primary' }, 'Store the plan');
  const outcome = h('div', { 'aria-live': 'polite' });
  let suggestedName = '';

  function showChoice() {
    const names = [...picker.files].map((file) => file.name);
    fill(choice, names.join(' and ') || 'No file is chosen');
    fill(outcome);
    if (name.value === suggestedName) {
      name.value = suggestedName = (names[0] ?? '').replace(/([._-](request|response))?(\.(json|txt|txtpb|textproto|zip|gz))*$/i, '');
    }
  }

  function post(url, onProgress) {
    const body = new FormData();
    [...picker.files].forEach((file) => body.append('file', file));
    return send('POST', url, { body, onProgress });
  }

  async function store(recompute) {
    const [progress, stage] = [h('progress', { value: 0, 'aria-label': 'Upload' }), h('span', {}, 'Uploading…')];
    fill(outcome, h('div', { class: 'row' }, progress, stage));
    button.disabled = true;
    try {
      const tag = tags.value.split(',').map((text) => text.trim());
      const plan = await post(address('/v1/plans', { name: name.value.trim(), tag, recompute }), (fraction) => {
        progress.value = fraction;
        if (fraction === 1) fill(stage, 'Checking and storing…');
      });
      location.assign(`/plans/${plan.id}`);
    } catch (problem) {
      fill(outcome, problemNotice(problem, !recompute && (await isRepairable(problem)) && offer()));
    } finally {
      button.disabled = false;
    }
  }

  /** Only trying it tells: a negative wait, say, stays an error. */
  async function isRepairable({ findings = [] }) {
    return findings.some(({ code }) => DERIVED.has(code)) && post('/v1/recompute').then(() => true, () => false);
  }

  function offer() {
    return h('p', { class: 'row' },
      h('button', { type: 'button', class: 'primary', onclick: () => store(true) }, 'Recompute and store'),
      'Working out its waits, totals and loads afresh repairs it.');
  }

  const onDrag = (type, listener) =>
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      zone.classList.toggle('ready', type === 'dragover');
      listener?.(event);
    }, { signal });
  onDrag('dragover');
  onDrag('dragleave');
  onDrag('drop', ({ dataTransfer }) => {
    picker.files = dataTransfer.files;
    showChoice();
  });

  const submit = (event) => {
    event.preventDefault();
    store(false);
  };
  return h('form', { class: 'stack', onsubmit: submit }, zone, h('div', { class: 'fields' }, field('Name', name), field('Tags', tags), button), outcome);
}
