// Addresses count stops from 1, as the pages do.

/**
 * @param {string} path
 * @param {Query} [query]
 */
export function address(path, query = {}) {
  const parameters = new URLSearchParams();
  for (const [name, values] of Object.entries(query)) {
    const texts = [values].flat().map((value) => String(value ?? ''));
    texts.filter(Boolean).forEach((text) => parameters.append(name, text));
  }
  return parameters.size > 0 ? `${path}?${parameters}` : path;
}

/**
 * @param {string} id
 * @param {number} [stop]
 */
export function routeAddress(id, stop) {
  return address(`/routes/${id}`, { stop: stopNumber(stop) });
}

/**
 * @param {string} id
 * @param {string} [routeId]
 * @param {number} [stop]
 */
export function planAddress(id, routeId, stop) {
  return address(`/plans/${id}`, { route: routeId, stop: stopNumber(stop) });
}

/**
 * @param {string} planId
 * @param {number} [shipmentIndex] the order to open there
 */
export function deskAddress(planId, shipmentIndex) {
  return address(`/plans/${planId}/desk`, { order: shipmentIndex });
}

/**
 * @param {string} planId
 * @param {number} shipmentIndex
 */
export function orderAddress(planId, shipmentIndex) {
  return `/plans/${planId}/orders/${shipmentIndex}`;
}

/**
 * The index of the stop that an address names.
 * @param {URLSearchParams} query
 */
export function stopIn(query) {
  return query.has('stop') ? Number(query.get('stop')) - 1 : undefined;
}

/**
 * Moves the page's time to a chosen stop, and keeps the choice in its address.
 * @param {Scene} scene
 * @param {Route} [route]
 * @param {number} [stop]
 */
export function rememberChoice({ drawing, playhead }, route, stop) {
  if (route && stop !== undefined) playhead.moveTo(route.stops[stop].start);
  if (!drawing.standalone)
    remember({ route: drawing.routes.length > 1 ? route?.id : undefined, stop: stopNumber(stop) });
}

/**
 * Keeps values in the page's address, so that they can be shared, and outlast a reload or a change of zone.
 * @param {Query} values
 */
export function remember(values) {
  const others = Object.fromEntries(new URLSearchParams(location.search));
  try {
    history.replaceState(null, '', address(location.pathname, { ...others, ...values }));
  } catch {
    // Safari refuses changes as fast as a held key makes them.
  }
}

/** @param {number | undefined} index */
function stopNumber(index) {
  return index === undefined ? undefined : index + 1;
}

/**
 * A number as people write it, such as "+44 (0)20 7946 0018 ext. 4", for a phone to dial.
 * @param {string} phone
 */
export function callAddress(phone) {
  const [first = ''] =
    /\+?[\d\s()./-]*\d/.exec(phone.replace(/^(\s*\+\d+\s*)\(0\)/, '$1').replace(/^[^\d+]*/, '')) ?? [];
  return `tel:${first.replace(/[^\d+]/g, '')}`;
}
