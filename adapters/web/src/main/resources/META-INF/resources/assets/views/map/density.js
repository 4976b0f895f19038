// How much a map can show before its marks hide each other.

import { stopCount } from '../../lib/drawing.js';

export const MAX_NUMBERED_STOPS = 150;
export const MAX_NUMBERED_STOPS_OF_ROUTE = 300;
export const MAX_NAMED_VEHICLES = 12;
export const MAX_DEPOTS = 12;

const MAX_STOPS_WITH_LINES = 3000;

/**
 * Too many stops to number them all.
 * @param {Route[]} routes
 */
export const isBusy = (routes) => stopCount(routes) > MAX_NUMBERED_STOPS;

/**
 * So many that the routes' lines would fill the map.
 * @param {Route[]} routes
 */
export const isCrowded = (routes) => routes.length > 1 && stopCount(routes) > MAX_STOPS_WITH_LINES;
