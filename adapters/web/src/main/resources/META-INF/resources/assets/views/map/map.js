import { useEffect, useLayoutEffect, useRef, useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { pathsOf } from '../../lib/motion.js';
import { note } from '../parts.js';
import { MapCanvas } from './canvas.js';
import { isBusy, isCrowded } from './density.js';
import { isStraight } from './lines.js';
import { streets } from './streets.js';

const KEYS_HELP = 'Map. Arrow keys move it, plus and minus zoom.';
const NO_POSITIONS =
  'This plan has no positions. Store it with a request that has locations, or ask the solver for polylines.';

/** @param {Scene} scene */
export function routeMap(scene) {
  if (scene.drawing.used.some((route) => pathsOf(route).length > 0)) return mapCard({ scene });
  return h.section({ class: 'card no-map', 'aria-label': 'Map' }, h.h2('No map'), note(NO_POSITIONS));
}

const mapCard = h.component((/** @type {{scene: Scene}} */ { scene }) => {
  const { tiles, used } = scene.drawing;
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  const [canvas, setCanvas] = useState(/** @type {MapCanvas | undefined} */ (undefined));

  useLayoutEffect(() => {
    const made = element.current ? new MapCanvas(element.current) : undefined;
    setCanvas(made);
    return () => made?.remove();
  }, []);
  // After the rest of the page has been painted, which an edit's result shouldn't wait for.
  useEffect(() => canvas?.show(scene), [canvas, scene.drawing, scene.flagged, scene.choice]);
  useEffect(() => scene.playhead.watch(() => canvas?.moveVehicles()), [canvas]);

  return h.section(
    { class: 'card map-card', 'aria-label': 'Map' },
    h.div({ ref: element, class: 'map', role: 'application', 'aria-label': KEYS_HELP }),
    advice(used),
    tiles && streets({ map: canvas?.map, tiles }),
  );
});

/** @param {Route[]} routes */
function advice(routes) {
  const sentences = [
    isCrowded(routes) && 'Choose a vehicle to see its route.',
    isBusy(routes) && 'Zoom in for stop numbers.',
    routes.every(isStraight) && 'Lines are straight: the plan has no polylines.',
  ].filter(Boolean);
  return sentences.length > 0 && h.p({ class: 'map-note' }, sentences.join(' '));
}
