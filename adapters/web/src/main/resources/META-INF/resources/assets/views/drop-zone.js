import * as h from '../lib/html.js';
import { muted } from './parts.js';

/**
 * Files may be chosen, or dropped anywhere on the page.
 * @param {(files: File[]) => void} onChoice
 * @param {AbortSignal} signal
 */
export function dropZone(onChoice, signal) {
  const picker = h.input({ type: 'file', multiple: true, required: true, class: 'unseen', onchange: announce });
  const caption = muted('From Google or VROOM, as JSON, text format, zip or gzip. Add its request, if you have it.');
  const zone = h.label({ class: 'drop' }, picker, h.b('Drop a response here, or choose files'), caption);

  function announce() {
    const files = [...(picker.files ?? [])];
    h.fill(caption, files.map(({ name }) => name).join(' and ') || 'No file is chosen');
    onChoice(files);
  }

  /** @param {DragEvent} event */
  function onDrag(event) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.toggle('ready', event.type === 'dragover');
    if (event.type === 'drop') {
      picker.files = event.dataTransfer.files;
      announce();
    }
  }

  document.addEventListener('dragover', onDrag, { signal });
  document.addEventListener('dragleave', onDrag, { signal });
  document.addEventListener('drop', onDrag, { signal });
  return zone;
}
