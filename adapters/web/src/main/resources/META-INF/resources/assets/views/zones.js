import { CITIES } from '../lib/cities.js';
import { useMemo } from '../lib/hooks.js';
import * as h from '../lib/html.js';
import { degreesApart } from '../lib/motion.js';
import { useWatched } from '../lib/state.js';
import { chooseZone, chosenZone, cityOf, offset, zone, zoneChoice, zones, zoneTitle } from '../lib/time.js';
import { dropdown } from './parts.js';

const NEARBY_DEGREES = 16;

export const zonePicker = h.component(() => {
  useWatched(zoneChoice);
  const choices = useMemo(() => zoneChoices(zones[0]), []);
  const picker = dropdown({ value: chosenZone() ?? '', onchange: (event) => chooseZone(h.textOf(event)) }, [
    ['', "Each plan's own"],
    ...choices,
  ]);
  return h.label({ class: 'inline' }, 'Time zone', picker);
});

/**
 * @param {string} first
 * @returns {Choices}
 */
export function zoneChoices(first) {
  const others = zones.filter((name) => name !== first).sort((a, b) => cityFirst(a).localeCompare(cityFirst(b)));
  return [first, ...others].map((name) => [name, cityFirst(name)]);
}

/**
 * Says which zone the page of a plan or route goes by.
 * @param {Drawing} drawing
 */
export function pageZone(drawing) {
  return [h.span({ class: 'badge' }, zoneTitle(zone())), zoneHint(drawing)];
}

/**
 * A file in UTC says nothing of its real zone. This offers the nearest city's, unless the page keeps the time of one
 * about as near.
 * @param {Drawing} drawing
 */
function zoneHint({ used, start }) {
  const place = used[0]?.stops[0]?.place ?? used[0]?.origin;
  const nearby = place ? zonesNear(place) : [];
  if (nearby.length === 0 || nearby.some((name) => offset(start, name) === offset(start))) return null;
  // Browsers differ on some zones' names, such as Kolkata and Calcutta.
  const { timeZone } = Intl.DateTimeFormat('en', { timeZone: nearby[0] }).resolvedOptions();
  return h.button({ class: 'link', onclick: () => chooseZone(timeZone) }, `Show in ${zoneTitle(nearby[0])}`);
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
