import { colorOf } from '../../lib/drawing.js';
import { flaggedStops } from '../../lib/findings.js';
import * as h from '../../lib/html.js';
import * as L from '../../lib/leaflet.js';
import { segmentDetails } from '../segment-details.js';
import { MAX_DEPOTS, isCrowded } from './density.js';
import { LEVELS, marker } from './marker.js';
import { stopsToNumber } from './numbering.js';

/** @typedef {{route: Route, index: number, place: Place, flagged: boolean}} PlacedStop */

/**
 * Every stop is a dot, and those with room for it get a numbered pin.
 * @param {L.Map} map
 * @param {Scene} scene
 */
export function drawStops(map, scene) {
  const routes = scene.drawing.used;
  const violations = flaggedStops(scene.findings);
  const stops = routes.flatMap((route) =>
    route.stops.flatMap(({ place }, index) => {
      const flagged = violations.get(route)?.has(index) === true;
      return place ? [{ route, index, place, flagged }] : [];
    }),
  );
  drawDepots(map, routes);
  const dot = { radius: isCrowded(routes) ? 1.5 : 2.5, stroke: false, fillOpacity: 0.85 };
  for (const stop of stops) {
    makeChoosable(L.circleMarker(stop.place, { ...dot, fillColor: colorOf(stop.route) }), stop, scene).addTo(map);
  }
  drawPins(map, stops, scene);
}

/**
 * @param {L.Map} map
 * @param {Route[]} routes
 */
function drawDepots(map, routes) {
  const ends = routes.flatMap(({ origin, destination }) => [origin, destination]).filter((end) => end !== undefined);
  const distinct = new Map(ends.map((place) => [String(place), place]));
  if (distinct.size > MAX_DEPOTS) return;
  for (const place of distinct.values()) {
    marker(place, h.div({ class: 'depot', title: 'Start or end' }), { zIndexOffset: LEVELS.depot }).addTo(map);
  }
}

/**
 * @param {L.Map} map
 * @param {PlacedStop[]} stops
 * @param {Scene} scene
 */
function drawPins(map, stops, scene) {
  const { focus } = scene;
  /** @type {Map<PlacedStop, {layer: L.Marker, face: HTMLElement}>} */
  const pins = new Map();

  /** @param {PlacedStop} stop */
  function addPin(stop) {
    const face = h.div({ class: 'pin', style: stop.route.look }, stop.index + 1);
    face.classList.toggle('flagged', stop.flagged);
    const pin = { layer: makeChoosable(marker(stop.place, face), stop, scene).addTo(map), face };
    pins.set(stop, pin);
    return pin;
  }

  function update() {
    const wanted = new Set(stopsToNumber(map, stops, scene));
    for (const [stop, { layer }] of pins) {
      if (wanted.has(stop)) continue;
      layer.remove();
      pins.delete(stop);
    }
    for (const stop of wanted) {
      const { layer, face } = pins.get(stop) ?? addPin(stop);
      const chosen = focus.isOn(stop.route, stop.index);
      const onChosenRoute = focus.route === stop.route;
      layer.setZIndexOffset(chosen ? LEVELS.chosenStop : onChosenRoute ? LEVELS.chosenRoute : LEVELS.stop);
      face.classList.toggle('chosen', chosen);
      face.classList.toggle('faded', focus.route !== undefined && !onChosenRoute);
    }
  }

  focus.on('choice', update);
  map.on('moveend', update);
  update();
}

/**
 * @template {L.Layer} Layer
 * @param {Layer} layer
 * @param {PlacedStop} stop
 * @param {Scene} scene
 */
function makeChoosable(layer, { route, index }, { focus }) {
  const details = () => segmentDetails(route, { ...route.stops[index], kind: 'visit', index });
  layer.bindTooltip(details, { direction: 'top', offset: [0, -10] });
  layer.on('click', () => focus.choose(route, index));
  return layer;
}
