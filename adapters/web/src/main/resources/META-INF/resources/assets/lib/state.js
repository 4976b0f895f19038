// The kinds of state that views have.

import { useEffect, useLayoutEffect, useRef, useState } from './hooks.js';
import * as h from './html.js';

/** @import { Watched } from './watched.js' */

/**
 * Draws the view again whenever that changes.
 * @param {Watched} watched
 */
export function useWatched(watched) {
  const [, setCount] = useState(0);
  useLayoutEffect(() => watched.watch(() => setCount((changes) => changes + 1)), [watched]);
}

/**
 * What a call answers. The last answer stays while the next is on its way, and one that is overtaken is dropped.
 * @template Value
 * @param {() => Promise<Value>} load
 * @param {unknown[]} inputs it is called again when one of these changes
 * @returns {{value?: Value, failure?: unknown, reload: () => void}}
 */
export function useLoaded(load, inputs) {
  const [outcome, setOutcome] = useState({});
  const [round, setRound] = useState(0);
  useLayoutEffect(() => {
    let isWanted = true;
    load().then(
      (value) => isWanted && setOutcome({ value }),
      (failure) => isWanted && setOutcome({ failure }),
    );
    return () => void (isWanted = false);
  }, [...inputs, round]);
  return { ...outcome, reload: () => setRound((rounds) => rounds + 1) };
}

/**
 * Does something again and again, while someone looks at the page.
 * @param {number} interval
 * @param {() => void} work
 */
export function useEvery(interval, work) {
  useEffect(() => {
    const timer = setInterval(() => document.hidden || work(), interval);
    return () => clearInterval(timer);
  }, [interval]);
}

/** What a button sets going. A second press while it runs does nothing. */
export function useAction() {
  const isRunning = useRef(false);
  const [outcome, setOutcome] = useState(/** @type {{isBusy?: boolean, failure?: unknown}} */ ({}));

  /** @param {() => Promise<unknown>} work */
  async function run(work) {
    if (isRunning.current) return;
    isRunning.current = true;
    setOutcome({ isBusy: true });
    setOutcome(
      await work().then(
        () => ({}),
        (failure) => ({ failure }),
      ),
    );
    isRunning.current = false;
  }

  return { ...outcome, run, forget: () => setOutcome({}) };
}

/**
 * The texts of a form's controls.
 * @template {Record<string, string>} Texts
 * @param {Texts | (() => Texts)} first
 */
export function useFields(first) {
  const [texts, setTexts] = useState(first);

  /** @param {Partial<Texts>} changed */
  const set = (changed) => setTexts((before) => ({ ...before, ...changed }));

  /**
   * The attributes that tie a control to its text.
   * @param {keyof Texts & string} name
   * @returns {Attributes}
   */
  const control = (name) => ({
    name,
    value: texts[name],
    oninput: (event) => set(/** @type {Partial<Texts>} */ ({ [name]: h.textOf(event) })),
  });

  return { texts, set, control };
}
