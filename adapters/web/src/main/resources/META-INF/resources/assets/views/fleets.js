import { DEFAULT_FLEET, fleetNames, hasSeveral, mayWriteIn } from '../lib/fleets.js';
import * as h from '../lib/html.js';
import { dropdown } from './parts.js';

/**
 * For the page of a plan or route. It is nothing to a viewer who knows only the default fleet.
 * @param {Api.Fleets} access
 * @param {string} fleet
 */
export function owningFleet(access, fleet) {
  return (hasSeveral(access) || fleet !== DEFAULT_FLEET) && h.span({ class: 'badge' }, `Fleet ${fleet}`);
}

/**
 * Chooses one fleet or all. It is null if there is no choice.
 * @param {Api.Fleets} access
 * @param {string | null} chosen
 * @param {Attributes} [attributes]
 */
export function fleetFilter(access, chosen, attributes) {
  const names = fleetNames(access, chosen);
  if (names.length < 2 && !chosen) return null;
  return dropdown({ id: 'fleet', name: 'fleet', defaultValue: chosen ?? '', ...attributes }, [
    ['', 'All fleets'],
    ...choicesOf(names),
  ]);
}

/**
 * Like the API, it guesses no fleet among several but the default one.
 * @param {Api.Fleets} access
 * @param {string | null} wanted
 */
export function fleetsToStoreIn(access, wanted) {
  const names = fleetNames(access, DEFAULT_FLEET, wanted).filter((name) => mayWriteIn(access, name));
  const first = names.length === 1 ? names[0] : [wanted, DEFAULT_FLEET].find((name) => name && names.includes(name));
  const choices = choicesOf(names);
  if (!first) choices.unshift(['', 'Choose a fleet']);
  return { choices, first: first ?? '' };
}

/**
 * @param {string[]} names
 * @returns {Choices}
 */
function choicesOf(names) {
  return names.map((name) => [name, name]);
}
