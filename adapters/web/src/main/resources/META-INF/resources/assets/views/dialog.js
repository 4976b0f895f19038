import { useLayoutEffect, useRef, useState } from '../lib/hooks.js';
import * as h from '../lib/html.js';
import { stack } from './parts.js';

const modal = h.component(
  (/** @type {{title: string, close: () => void, content: Child}} */ { title, close, content }) => {
    const element = useRef(/** @type {HTMLDialogElement | null} */ (null));
    useLayoutEffect(() => {
      const shown = element.current;
      shown?.showModal();
      // Closing it, rather than just removing it, gives the focus back to what opened it.
      return () => shown?.close();
    }, []);
    return h.dialog({ ref: element, 'aria-label': title, oncancel: close }, stack(h.h2(title), content));
  },
);

/**
 * A modal dialog, which is open for as long as it is drawn.
 * @param {string} title
 * @param {() => void} close
 * @param {...Child} content
 */
export const dialog = (title, close, ...content) => modal({ title, close, content });

/**
 * The one dialog that a view may have open.
 * @returns {{open: Open, shown: Child}}
 */
export function useDialog() {
  const [opened, setOpened] = useState(/** @type {{view?: (close: () => void) => Child}} */ ({}));
  return { open: (view) => setOpened({ view }), shown: opened.view?.(() => setOpened({})) };
}
