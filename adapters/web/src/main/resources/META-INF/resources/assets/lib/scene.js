import { keyOf } from './drawing.js';
import { flaggedStops } from './findings.js';
import { useMemo, useState } from './hooks.js';
import { Watched } from './watched.js';

/** The moment that a page's timeline, map and charts show. It moves too often for the whole page to follow it. */
export class Playhead extends Watched {
  /** @type {number | undefined} */
  time;

  /** @param {number | undefined} time */
  moveTo(time) {
    this.time = time;
    this.changed();
  }
}

/**
 * What the views of a plan or route share. The choice follows its stop when the drawing changes.
 * @param {Drawing} drawing
 * @param {PlacedFinding[]} findings
 * @param {object} [options]
 * @param {{route?: Route, stop?: number}} [options.first] what is chosen to begin with
 * @param {(scene: Scene, route?: Route, stop?: number) => void} [options.onChoice]
 * @returns {Scene}
 */
export function useScene(drawing, findings, { first = {}, onChoice } = {}) {
  const [choice, setChoice] = useState(() => choiceOf(first.route, first.stop));
  const playhead = useMemo(
    () => Object.assign(new Playhead(), { time: first.route?.stops[first.stop ?? -1]?.start }),
    [],
  );
  const flagged = useMemo(() => flaggedStops(findings), [findings]);
  const chosen = useMemo(() => located(choice, drawing), [choice, drawing]);
  /** @type {Scene} */
  const scene = {
    drawing,
    findings,
    flagged,
    playhead,
    ...chosen,
    choice,
    choose(route, stop) {
      setChoice(choiceOf(route, stop));
      onChoice?.(scene, route, route?.stops[stop ?? -1] ? stop : undefined);
    },
    chooseStop: (key) => setChoice({ key }),
  };
  return scene;
}

/**
 * @param {Route} [route]
 * @param {number} [index]
 * @returns {Choice}
 */
function choiceOf(route, index = -1) {
  const stop = route?.stops[index];
  return { routeId: route?.id, key: stop && keyOf(stop) };
}

/**
 * @param {Choice} choice
 * @param {Drawing} drawing
 * @returns {{route?: Route, stop?: number}}
 */
function located({ routeId, key }, { used }) {
  const named = used.filter(({ id }) => id === routeId);
  for (const route of key ? [...named, ...used] : []) {
    const stop = route.stops.findIndex((each) => keyOf(each) === key);
    if (stop >= 0) return { route, stop };
  }
  return { route: named[0] };
}
