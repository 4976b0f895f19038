import { h, select } from '../lib/dom.js';
import { degreesApart } from '../lib/motion.js';
import { chooseZone, offset, onZoneChange, zone, zones } from '../lib/time.js';

// A plan states no zone, so its place suggests one: that of a large city nearby.
const CITIES = Object.entries({
  'America/Los_Angeles': [34, -118], 'America/Vancouver': [49, -123], 'America/Denver': [40, -105],
  'America/Phoenix': [33, -112], 'America/Chicago': [42, -88], 'America/New_York': [41, -74],
  'America/Mexico_City': [19, -99], 'America/Bogota': [5, -74], 'America/Sao_Paulo': [-24, -47],
  'America/Santiago': [-33, -71], 'Europe/London': [52, 0], 'Europe/Lisbon': [39, -9], 'Europe/Madrid': [40, -4],
  'Europe/Paris': [49, 2], 'Europe/Berlin': [53, 13], 'Europe/Rome': [42, 12], 'Europe/Helsinki': [60, 25],
  'Europe/Athens': [38, 24], 'Europe/Istanbul': [41, 29], 'Europe/Moscow': [56, 38], 'Africa/Lagos': [6, 3],
  'Africa/Cairo': [30, 31], 'Africa/Nairobi': [-1, 37], 'Africa/Johannesburg': [-26, 28], 'Asia/Dubai': [25, 55],
  'Asia/Karachi': [25, 67], 'Asia/Kolkata': [23, 88], 'Asia/Bangkok': [14, 101], 'Asia/Jakarta': [-6, 107],
  'Asia/Singapore': [1, 104], 'Asia/Shanghai': [31, 121], 'Asia/Seoul': [38, 127], 'Asia/Tokyo': [36, 140],
  'Australia/Perth': [-32, 116], 'Australia/Sydney': [-34, 151], 'Pacific/Auckland': [-37, 175],
});
const NEARBY_DEGREES = 16;

const spaced = (name) => name.replaceAll('_', ' ');
const city = (name) => spaced(name.split('/').at(-1));

/** Cities come first, so that typing one's name in the list finds it. */
export function zonePicker() {
  const [own, ...others] = zones.map((name) => [name, name.includes('/') ? `${city(name)} (${name.split('/')[0]})` : name]);
  others.sort(([, a], [, b]) => a.localeCompare(b));
  const picker = select({ onchange: () => chooseZone(picker.value) }, [own, ...others], zone());
  onZoneChange(() => (picker.value = zone()));
  return h('label', { class: 'inline' }, 'Time zone', picker);
}

/**
 * Offers the time of the nearest city, unless the chosen zone keeps the time of one about as near.
 * @param {import('../lib/drawing.js').Drawing} drawing
 */
export function zoneHint({ used, start }) {
  const place = used[0]?.stops[0]?.place ?? used[0]?.origin;
  if (!place) return null;
  const cities = CITIES.map(([name, at]) => ({ name, degrees: degreesApart(place, at) }));
  cities.sort((a, b) => a.degrees - b.degrees);
  const nearby = cities.filter(({ degrees }) => degrees < Math.min(NEARBY_DEGREES, 2 * cities[0].degrees + 1));
  if (nearby.length === 0 || nearby.some(({ name }) => offset(start, name) === offset(start))) return null;
  // Browsers differ on some zones' names, such as Kolkata and Calcutta.
  const { timeZone } = Intl.DateTimeFormat('en', { timeZone: nearby[0].name }).resolvedOptions();
  return h('button', { class: 'link', onclick: () => chooseZone(timeZone) }, `Show in ${city(nearby[0].name)} time`);
}
