import { CITIES } from '../lib/cities.js';
import * as h from '../lib/html.js';
import { degreesApart } from '../lib/motion.js';
import { chooseZone, offset, onZoneChange, zone, zones } from '../lib/time.js';
import { dropdown } from './parts.js';

const NEARBY_DEGREES = 16;

export function zonePicker() {
  /** @type {Choices} */
  const [own, ...others] = zones.map((name) => [name, cityFirst(name)]);
  others.sort(([, a], [, b]) => a.localeCompare(b));
  const picker = dropdown({}, [own, ...others], zone());
  picker.addEventListener('change', () => chooseZone(picker.value));
  onZoneChange(() => (picker.value = zone()));
  return h.label({ class: 'inline' }, 'Time zone', picker);
}

/**
 * A plan states no zone, so this offers the nearest city's, unless the chosen zone keeps the time of one about as near.
 * @param {Drawing} drawing
 */
export function zoneHint({ used, start }) {
  const place = used[0]?.stops[0]?.place ?? used[0]?.origin;
  const nearby = place ? zonesNear(place) : [];
  if (nearby.length === 0 || nearby.some((name) => offset(start, name) === offset(start))) return null;
  // Browsers differ on some zones' names, such as Kolkata and Calcutta.
  const { timeZone } = Intl.DateTimeFormat('en', { timeZone: nearby[0] }).resolvedOptions();
  return h.button({ class: 'link', onclick: () => chooseZone(timeZone) }, `Show in ${cityOf(nearby[0])} time`);
}

/** @param {Place} place */
function zonesNear(place) {
  const cities = Object.entries(CITIES).map(([name, at]) => ({ name, degrees: degreesApart(place, at) }));
  cities.sort((a, b) => a.degrees - b.degrees);
  const reach = Math.min(NEARBY_DEGREES, 2 * cities[0].degrees + 1);
  return cities.filter(({ degrees }) => degrees < reach).map(({ name }) => name);
}

/**
 * So that typing a city's name in the list finds it.
 * @param {string} name
 */
function cityFirst(name) {
  return name.includes('/') ? `${cityOf(name)} (${name.split('/')[0]})` : name;
}

/** @param {string} name */
function cityOf(name) {
  return name.slice(name.lastIndexOf('/') + 1).replaceAll('_', ' ');
}
