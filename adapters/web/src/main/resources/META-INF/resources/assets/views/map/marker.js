import * as L from '../../lib/leaflet.js';

/** What lies over what. */
export const LEVELS = { depot: -1000, stop: 0, chosenRoute: 1000, vehicle: 2000, chosenStop: 3000 };

/**
 * The timeline is the keyboard's way to a stop, so markers stay out of the tab order.
 * @param {Place} place
 * @param {HTMLElement} content
 * @param {L.MarkerOptions} [options]
 */
export function marker(place, content, options) {
  const icon = L.divIcon({ html: content, className: 'marker', iconSize: [0, 0] });
  return L.marker(place, { icon, keyboard: false, ...options });
}
