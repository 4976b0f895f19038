import { shipmentName, vehicleName } from './names.js';

/** @type {Record<Exclude<Deed['kind'], 'MOVED' | 'ANYTHING'>, (name: string) => string>} */
const TEXTS = {
  ADDED: (order) => `Added ${order}`,
  CHANGED: (order) => `Changed ${order}`,
  CANCELLED: (order) => `Cancelled ${order}`,
  REMOVED: (order) => `Removed ${order}`,
  RETRIED: (order) => `Planned another attempt at ${order}`,
  HANDED_OVER: (order) => `Had the goods of ${order} handed over`,
  FETCHED: (order) => `Had the goods of ${order} fetched`,
  VEHICLE_CHANGED: (van) => `Changed ${van}`,
  VEHICLE_WITHDRAWN: (van) => `Withdrew ${van}`,
};

/**
 * What one revision did, in words. Leaving its van goes without saying for an order that is cancelled or removed.
 * @param {Deed[]} deeds
 */
export function deedTexts(deeds) {
  const gone = new Set(
    deeds.filter(({ kind }) => kind === 'CANCELLED' || kind === 'REMOVED').map(({ index }) => index),
  );
  return deeds.flatMap(({ kind, index, label, from, to }) => {
    if (kind === 'ANYTHING' || (kind === 'MOVED' && !to && gone.has(index))) return [];
    const name = kind.startsWith('VEHICLE')
      ? vehicleName({ vehicleIndex: index, label })
      : shipmentName({ shipmentIndex: index, label });
    return kind === 'MOVED' ? moveText(name, from, to) : TEXTS[kind](name);
  });
}

/**
 * @param {string} order
 * @param {Vehicle} [from]
 * @param {Vehicle} [to]
 */
function moveText(order, from, to) {
  if (!to) return `Took ${order} off ${from ? vehicleName(from) : 'its van'}`;
  if (!from) return `Put ${order} on ${vehicleName(to)}`;
  if (from.vehicleIndex === to.vehicleIndex) return `Gave ${order} another turn on ${vehicleName(to)}`;
  return `Moved ${order} from ${vehicleName(from)} to ${vehicleName(to)}`;
}
