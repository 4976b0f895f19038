// The map's background. Its server learns what people look at, so one that the operator didn't choose takes consent.

import { useEffect, useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import * as L from '../../lib/leaflet.js';
import { button } from '../parts.js';

const CONSENT = 'routebook.streetsFrom';

/** Where consent is needed, a button shows and hides the streets, and says who sees what. The browser remembers it. */
export const streets = h.component((/** @type {{map?: L.Map, tiles: Tiles}} */ { map, tiles }) => {
  const owner = tiles.offeredBy;
  const [isShown, setShown] = useState(() => !owner || localStorage.getItem(CONSENT) === owner);
  useEffect(() => (map && isShown ? addStreets(map, tiles) : undefined), [map, isShown]);
  if (!owner) return null;

  function toggle() {
    localStorage.setItem(CONSENT, isShown ? '' : (owner ?? ''));
    setShown(!isShown);
  }

  return h.p(
    { class: 'streets-offer' },
    button(isShown ? 'Hide streets' : 'Show streets', toggle),
    h.span(`${owner} ${isShown ? 'sees' : 'will see'} the areas you look at, your IP address and this site's name.`),
  );
});

/**
 * @param {L.Map} map
 * @param {Tiles} tiles
 * @returns {() => void} takes them away
 */
function addStreets(map, tiles) {
  const layer = L.tileLayer(tiles.url, { maxZoom: map.getMaxZoom(), attribution: credit(tiles.attribution) });
  // Tiles are sharp only at whole zoom levels.
  map.options.zoomSnap = 1;
  map.whenReady(() => map.setZoom(Math.floor(map.getZoom()), { animate: false }).addLayer(layer));
  return () => void layer.remove();
}

/** @param {string} text */
function credit(text) {
  const licence = 'https://www.openstreetmap.org/copyright';
  return h.toElement(text.includes('OpenStreetMap') ? h.a({ href: licence }, text) : h.span(text)).outerHTML;
}
