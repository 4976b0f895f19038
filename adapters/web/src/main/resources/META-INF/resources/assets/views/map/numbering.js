import { MAX_NUMBERED_STOPS, MAX_NUMBERED_STOPS_OF_ROUTE } from './density.js';

// Pixels. Any closer, and one pin covers another's number.
const MIN_PIN_DISTANCE = 19;

/**
 * The stops whose numbers can be read in the map's view. Where pins would overlap, the one that matters most wins.
 * @param {L.Map} map
 * @param {PlacedStop[]} stops
 * @param {Scene} scene
 */
export function stopsToNumber(map, stops, scene) {
  /** @type {Map<PlacedStop, L.Point>} */
  const numbered = new Map();
  const ranked = candidates(map.getBounds(), stops, scene).sort((a, b) => rank(a, scene) - rank(b, scene));
  for (const stop of ranked) {
    const point = map.project(stop.place);
    const hasRoom = [...numbered.values()].every((other) => other.distanceTo(point) >= MIN_PIN_DISTANCE);
    if (hasRoom) numbered.set(stop, point);
  }
  return [...numbered.keys()];
}

/**
 * All that are in view while they are few, or else the chosen route's, or else the chosen one.
 * @param {L.LatLngBounds} bounds
 * @param {PlacedStop[]} stops
 * @param {Scene} scene
 */
function candidates(bounds, stops, scene) {
  const inView = stops.filter(({ place }) => bounds.contains(place));
  if (inView.length <= MAX_NUMBERED_STOPS) return inView;
  const ofRoute = inView.filter(({ route }) => route === scene.route);
  if (ofRoute.length <= MAX_NUMBERED_STOPS_OF_ROUTE) return ofRoute;
  return ofRoute.filter(({ index }) => index === scene.stop);
}

/**
 * @param {PlacedStop} stop
 * @param {Scene} scene
 */
function rank({ route, index }, scene) {
  if (scene.route === route && scene.stop === index) return 0;
  if (scene.flagged.get(route)?.has(index)) return 1;
  return scene.route === route ? 2 : 3;
}
