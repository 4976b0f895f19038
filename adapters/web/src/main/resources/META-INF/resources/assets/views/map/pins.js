import { lookOf } from '../../lib/drawing.js';
import * as h from '../../lib/html.js';
import { classes } from '../parts.js';
import { LEVELS, marker } from './marker.js';
import { stopsToNumber } from './numbering.js';

/** The numbers of the stops that have room for one. */
export class Pins {
  #map;
  #prepare;
  /** @type {Map<PlacedStop, {layer: L.Marker, face: HTMLElement}>} */
  #pins = new Map();
  #update = () => {};

  /**
   * @param {L.Map} map
   * @param {(layer: L.Layer, stop: PlacedStop) => void} prepare is given each new pin
   */
  constructor(map, prepare) {
    this.#map = map;
    this.#prepare = prepare;
    map.on('moveend', () => this.#update());
  }

  /**
   * @param {PlacedStop[]} stops
   * @param {Scene} scene
   */
  show(stops, scene) {
    this.#update = () => this.#draw(new Set(stopsToNumber(this.#map, stops, scene)), scene);
    this.#update();
  }

  /**
   * @param {Set<PlacedStop>} wanted
   * @param {Scene} scene
   */
  #draw(wanted, scene) {
    for (const [stop, { layer }] of this.#pins) {
      if (wanted.has(stop)) continue;
      layer.remove();
      this.#pins.delete(stop);
    }
    for (const stop of wanted) {
      const { layer, face } = this.#pins.get(stop) ?? this.#add(stop);
      const onChosenRoute = scene.route === stop.route;
      const chosen = onChosenRoute && scene.stop === stop.index;
      const flagged = scene.flagged.get(stop.route)?.has(stop.index);
      layer.setZIndexOffset(chosen ? LEVELS.chosenStop : onChosenRoute ? LEVELS.chosenRoute : LEVELS.stop);
      face.className = classes({ pin: true, chosen, flagged, faded: scene.route !== undefined && !onChosenRoute });
    }
  }

  /** @param {PlacedStop} stop */
  #add(stop) {
    const face = h.toElement(h.div({ style: lookOf(stop.route), 'aria-hidden': true }, stop.index + 1));
    const pin = { layer: marker(stop.place, face).addTo(this.#map), face };
    this.#prepare(pin.layer, stop);
    this.#pins.set(stop, pin);
    return pin;
  }
}
