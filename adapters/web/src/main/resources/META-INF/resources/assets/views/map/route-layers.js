import { colorOf } from '../../lib/drawing.js';
import * as h from '../../lib/html.js';
import * as L from '../../lib/leaflet.js';
import { pathsOf } from '../../lib/motion.js';
import { vehicleName } from '../../lib/names.js';
import { segmentDetails } from '../segment-details.js';
import { isBusy, isCrowded, MAX_DEPOTS } from './density.js';
import { LEVELS, marker } from './marker.js';
import { Pins } from './pins.js';

/** The routes' lines, their stops and their depots. Only a route that has changed is drawn again. */
export class RouteLayers {
  #map;
  #pins;
  #depots;
  #chosenLine;
  /** @type {Map<Route, {group: L.LayerGroup, stops: PlacedStop[]}>} */
  #drawn = new Map();
  /** @type {Scene | undefined} */
  #scene;

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
    this.#pins = new Pins(map, (layer, stop) => this.#makeChoosable(layer, stop));
    this.#depots = L.layerGroup().addTo(map);
    // It lies over the others, which CSS fades without drawing them again.
    map.createPane('chosen');
    this.#chosenLine = L.polyline([], { renderer: L.svg({ pane: 'chosen' }), weight: 4, interactive: false }).addTo(
      map,
    );
  }

  /** @param {Scene} scene */
  show(scene) {
    const before = this.#scene;
    this.#scene = scene;
    if (scene.drawing !== before?.drawing) this.#drawRoutes(scene.drawing.used);
    if (scene.route !== before?.route) {
      this.#map.getContainer().classList.toggle('narrowed', scene.route !== undefined);
      this.#chosenLine.setLatLngs(scene.route ? pathsOf(scene.route) : []);
      if (scene.route) this.#chosenLine.setStyle({ color: colorOf(scene.route) });
    }
    this.#pins.show(
      [...this.#drawn.values()].flatMap(({ stops }) => stops),
      scene,
    );
  }

  /** @param {Route[]} routes */
  #drawRoutes(routes) {
    const before = this.#drawn;
    const density = { busy: isBusy(routes), crowded: isCrowded(routes) };
    this.#drawn = new Map(routes.map((route) => [route, before.get(route) ?? this.#drawRoute(route, density)]));
    before.forEach(({ group }, route) => this.#drawn.has(route) || group.remove());

    const ends = routes.flatMap(({ origin, destination }) => [origin, destination]).filter((end) => end !== undefined);
    const depots = new Map(ends.map((place) => [String(place), place]));
    this.#depots.clearLayers();
    for (const place of depots.size > MAX_DEPOTS ? [] : depots.values()) {
      const face = h.toElement(h.div({ class: 'depot', title: 'Start or end' }));
      this.#depots.addLayer(marker(place, face, { zIndexOffset: LEVELS.depot }));
    }
  }

  /**
   * Every stop is a dot, and those with room for it get a pin too.
   * @param {Route} route
   * @param {{busy: boolean, crowded: boolean}} density of the whole plan
   */
  #drawRoute(route, { busy, crowded }) {
    const color = colorOf(route);
    const group = L.layerGroup();
    if (!crowded) {
      L.polyline(pathsOf(route), { color, ...(busy ? { weight: 1.5, opacity: 0.6 } : { weight: 3, opacity: 0.85 }) })
        .bindTooltip(() => h.toElement(h.b(vehicleName(route))), { sticky: true })
        .on('click', () => this.#scene?.choose(route))
        .addTo(group);
    }
    const stops = route.stops.flatMap(({ place }, index) => (place ? [{ route, index, place }] : []));
    const dot = { radius: crowded ? 1.5 : 2.5, stroke: false, fillOpacity: 0.85, fillColor: color };
    stops.forEach((stop) => this.#makeChoosable(L.circleMarker(stop.place, dot).addTo(group), stop));
    return { group: group.addTo(this.#map), stops };
  }

  /**
   * @param {L.Layer} layer
   * @param {PlacedStop} stop
   */
  #makeChoosable(layer, { route, index }) {
    const details = () => h.toElement(segmentDetails(route, { ...route.stops[index], kind: 'visit', index }));
    layer.bindTooltip(details, { direction: 'top', offset: [0, -10] });
    layer.on('click', () => this.#scene?.choose(route, index));
  }
}
