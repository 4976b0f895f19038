import { useRef } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';

// Pixels.
const SLACK = 5;
const EDGE = 36;
const SCROLL_STEP = 12;

/**
 * @typedef {object} Grip
 * @property {boolean} mayDrag
 * @property {(key: string) => void} choose
 * @property {(key: string) => void} open
 * @property {(key: string, vehicleIndex: number | undefined, position: number) => unknown} drop
 */

/**
 * A click opens a card, and a drag moves it: by its handle for a finger, which otherwise scrolls.
 * @param {{current: HTMLElement | null}} list
 * @param {Grip} grip
 * @returns {Attributes} for the list
 */
export function useDragging(list, grip) {
  const hasDragged = useRef(false);

  /** @param {Event} event */
  const cardAt = (event) => /** @type {HTMLElement | null} */ (/** @type {Element} */ (event.target).closest('.stop'));

  return {
    onpointerdown(event) {
      const card = cardAt(event);
      const isHeld =
        event.pointerType === 'mouse' ? event.button === 0 : /** @type {Element} */ (event.target).matches('.grip');
      hasDragged.current = false;
      if (card && list.current && isHeld && grip.mayDrag && !card.matches('.fixed')) {
        drag(event, card, list.current, grip, () => (hasDragged.current = true));
      }
    },
    onclick(event) {
      const key = cardAt(event)?.dataset.key;
      if (key === undefined || hasDragged.current) return;
      grip.choose(key);
      grip.open(key);
    },
  };
}

/**
 * The board stays as it is drawn. Only a copy of the card, and a line where it would land, follow the pointer.
 * @param {PointerEvent} start
 * @param {HTMLElement} card
 * @param {HTMLElement} list
 * @param {Grip} grip
 * @param {() => void} onBegin
 */
function drag(start, card, list, { choose, drop }, onBegin) {
  const key = card.dataset.key ?? '';
  const copy = h.toElement(h.div({ class: 'dragged', 'aria-hidden': true }, card.querySelector('.what')?.textContent));
  const line = h.toElement(h.div({ class: 'landing' }));
  const ending = new AbortController();
  const { signal } = ending;
  let pointer = start;

  function follow() {
    if (signal.aborted) return;
    scrollToward(pointer, list.parentElement ?? list);
    const target = targetAt(pointer, key);
    copy.style.translate = `${pointer.clientX + 10}px ${pointer.clientY + 6}px`;
    line.hidden = !target;
    if (target) Object.assign(line.style, { translate: `${target.x}px ${target.y}px`, width: `${target.width}px` });
    requestAnimationFrame(follow);
  }

  /** @param {PointerEvent} event */
  function move(event) {
    pointer = event;
    if (copy.isConnected || Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < SLACK) return;
    document.body.append(copy, line);
    onBegin();
    choose(key);
    follow();
  }

  /** @param {PointerEvent} [event] absent if the drag is given up */
  function end(event) {
    const target = event && copy.isConnected && targetAt(event, key);
    ending.abort();
    copy.remove();
    line.remove();
    if (target) drop(key, target.vehicleIndex, target.position);
  }

  addEventListener('pointermove', move, { signal });
  addEventListener('pointerup', end, { signal });
  addEventListener('pointercancel', () => end(), { signal });
  addEventListener('keydown', (event) => event.key === 'Escape' && end(), { signal });
}

/**
 * The place under the pointer, among the column's stops without the one that moves. None lies before a served stop.
 * @param {PointerEvent} pointer
 * @param {string} key
 */
function targetAt({ clientX, clientY }, key) {
  const column = /** @type {HTMLElement | undefined} */ (
    document.elementsFromPoint(clientX, clientY).find((element) => element.matches('.column'))
  );
  if (!column) return undefined;
  const others = [...column.querySelectorAll(`.made:not([data-key="${key}"])`)];
  const isPassed = (/** @type {Element} */ other) => {
    const { top, height } = other.getBoundingClientRect();
    return other.matches('.fixed') || top + height / 2 < clientY;
  };
  const position = others.findLastIndex(isPassed) + 1;
  const { x, top, width } = column.getBoundingClientRect();
  const { van } = column.dataset;
  return {
    vehicleIndex: van === undefined ? undefined : Number(van),
    position,
    x,
    width,
    y: others[position - 1]?.getBoundingClientRect().bottom ?? top,
  };
}

/**
 * @param {PointerEvent} pointer
 * @param {HTMLElement} box
 */
function scrollToward({ clientX, clientY }, box) {
  const { left, right, top, bottom } = box.getBoundingClientRect();
  /** @type {(at: number, from: number, to: number) => number} */
  const push = (at, from, to) => (at < from + EDGE ? -SCROLL_STEP : at > to - EDGE ? SCROLL_STEP : 0);
  box.scrollBy(push(clientX, left, right), push(clientY, top, bottom));
}
