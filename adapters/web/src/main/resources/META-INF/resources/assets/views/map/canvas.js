// Leaflet draws by itself, so these classes bring its layers into line with a scene. It reads a string as markup, so
// every label reaches it as an element.

import * as L from '../../lib/leaflet.js';
import { isBusy } from './density.js';
import { boundsOf } from './lines.js';
import { RouteLayers } from './route-layers.js';
import { VehicleMarkers } from './vehicles.js';

const MAX_ZOOM = 19;

/** @type {L.FitBoundsOptions} */
const FIT = { padding: [28, 28], maxZoom: 16, animate: false };

/** The map moves when the viewer chooses something, and never because the drawing has changed. */
export class MapCanvas {
  map;
  #layers;
  #vehicles;
  #resizing;
  /** @type {Scene | undefined} */
  #scene;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.map = L.map(element, { renderer: L.canvas({ tolerance: 4 }), maxZoom: MAX_ZOOM, zoomSnap: 0.25 });
    this.map.attributionControl.setPrefix(false);
    L.control.scale({ imperial: false }).addTo(this.map);
    this.#layers = new RouteLayers(this.map);
    this.#vehicles = new VehicleMarkers(this.map);
    this.#resizing = new ResizeObserver(() => this.map.invalidateSize());
    this.#resizing.observe(element);
  }

  /** @param {Scene} scene */
  show(scene) {
    const before = this.#scene;
    this.#scene = scene;
    if (!before) this.map.invalidateSize().fitBounds(boundsOf(scene.drawing.used), FIT);
    this.#layers.show(scene);
    if (scene.choice !== before?.choice) this.#keepInView(scene, before?.route);
    this.moveVehicles();
  }

  moveVehicles() {
    if (this.#scene) this.#vehicles.show(this.#scene);
  }

  remove() {
    this.#resizing.disconnect();
    this.map.remove();
  }

  /**
   * A small plan stays where it is, if it can: moving it would only make the viewer lose their place.
   * @param {Scene} scene
   * @param {Route} [former] the one that was chosen before
   */
  #keepInView({ drawing, route, stop }, former) {
    if (route?.id !== former?.id) {
      const bounds = boundsOf(route ? [route] : drawing.used);
      if (bounds.isValid() && (isBusy(drawing.used) || !this.map.getBounds().contains(bounds)))
        this.map.fitBounds(bounds, FIT);
    }
    const place = route?.stops[stop ?? -1]?.place;
    if (place) this.map.panInside(place, FIT);
  }
}
