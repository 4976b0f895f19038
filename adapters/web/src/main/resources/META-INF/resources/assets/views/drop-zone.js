import { useLayoutEffect, useState } from '../lib/hooks.js';
import * as h from '../lib/html.js';
import { classes, muted } from './parts.js';

/**
 * @typedef {object} DropZone
 * @property {string} title
 * @property {string} caption
 * @property {(files: File[]) => void} take
 */

/** Files may be chosen, or dropped anywhere on the page. */
export const dropZone = h.component((/** @type {DropZone} */ zone) => filePicker(zone, useFileDrop(zone.take)));

/**
 * @param {DropZone} zone
 * @param {boolean} [isReady] whether files are being held over it
 */
export function filePicker({ title, caption, take }, isReady) {
  /** @param {Event} event */
  function onchange(event) {
    const picker = /** @type {HTMLInputElement} */ (event.target);
    take([...(picker.files ?? [])]);
    // Otherwise choosing the same file again, once it has been corrected, would be no change.
    picker.value = '';
  }

  const picker = h.input({ type: 'file', multiple: true, class: 'unseen', onchange });
  return h.label({ class: classes({ drop: true, ready: isReady }) }, picker, h.b(title), muted(caption));
}

/**
 * @param {(files: File[]) => void} take is given the files that are dropped on the page
 * @returns {boolean} whether some are being held over it
 */
export function useFileDrop(take) {
  const [isReady, setReady] = useState(false);
  useLayoutEffect(() => {
    /** @param {DragEvent} event */
    function onDrag(event) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setReady(event.type === 'dragover');
      if (event.type === 'drop') take([...event.dataTransfer.files]);
    }
    const listening = new AbortController();
    for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop'])) {
      document.addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [take]);
  return isReady;
}
