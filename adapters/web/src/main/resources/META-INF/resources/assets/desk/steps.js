// What the dispatcher's gestures mean, as operations and in words.

import { keyOf } from '../lib/drawing.js';
import { newId } from '../lib/ids.js';
import { withField } from './spelling.js';

/**
 * @param {Pick<Picture, 'revision'>} picture the one that the dispatcher was looking at
 * @param {string} text
 * @param {Api.Operation} operation
 * @returns {Step}
 */
const stepOf = ({ revision }, text, operation) => ({ id: newId(), text, operation, baseRevision: revision });

/**
 * An order that a step adds goes by its ref, as someone else's add may take its index.
 * @param {Pick<Picture, 'refs'>} picture
 * @param {number} shipmentIndex
 */
export function naming({ refs }, shipmentIndex) {
  const shipmentRef = Object.keys(refs).find((ref) => refs[ref] === shipmentIndex);
  return shipmentRef ? { shipmentRef } : { shipmentIndex };
}

/**
 * @param {Picture} picture
 * @param {number} shipmentIndex
 * @param {Pick<Cure, 'vehicleIndex' | 'goods'> & Partial<Record<'pickup' | 'delivery', {position: number, alternative?: number}>>} place
 */
export function placing(picture, shipmentIndex, { vehicleIndex, pickup, delivery, goods }, isRetry = false) {
  const stops = [pickup, delivery].flatMap((slot) => (slot ? slot.position + 1 : []));
  const [order, van] = [picture.names.order(shipmentIndex), picture.names.van(vehicleIndex)];
  const how = goods ? { FETCH: ', fetched', HANDED_OVER: ', handed over' }[goods] : '';
  const text = `${isRetry ? `Retry ${order} on` : `${order} to`} ${van}, stop${stops.length > 1 ? 's' : ''} ${stops.join(' and ')}${how}`;
  return stepOf(picture, text, {
    op: isRetry ? 'retry' : 'assign',
    ...naming(picture, shipmentIndex),
    vehicleIndex,
    pickupPosition: pickup?.position,
    pickupAlternative: pickup?.alternative,
    deliveryPosition: delivery?.position,
    deliveryAlternative: delivery?.alternative,
    goods,
  });
}

/**
 * One of an order's stops goes to a position. Its other stop stays where it is on the same van, as long as the pickup
 * still comes first, and otherwise comes along.
 * @param {Picture} picture
 * @param {{shipmentIndex: number, pickup: boolean}} moved
 * @param {number} vehicleIndex
 * @param {number} position among the van's stops, without the one that moves
 */
export function moving(picture, moved, vehicleIndex, position) {
  const { shipmentIndex, pickup } = moved;
  const { hasPickup, hasDelivery } = sidesOf(picture, shipmentIndex);
  if (!hasPickup || !hasDelivery) {
    return placing(picture, shipmentIndex, { vehicleIndex, [hasPickup ? 'pickup' : 'delivery']: { position } });
  }
  const others = stopsOf(picture, vehicleIndex).filter((stop) => keyOf(stop) !== keyOf(moved));
  const partner = others.findIndex((stop) => stop.shipmentIndex === shipmentIndex);
  const keepsPartner = partner >= 0 && pickup === position <= partner;
  const first = partner >= 0 && partner < position ? position - 1 : position;
  const [from, to] = !keepsPartner ? [first, first + 1] : pickup ? [position, partner + 1] : [partner, position];
  return placing(picture, shipmentIndex, { vehicleIndex, pickup: { position: from }, delivery: { position: to } });
}

/**
 * @param {Picture} picture
 * @param {number} shipmentIndex
 */
export function skipping(picture, shipmentIndex) {
  return stepOf(picture, `Skip ${picture.names.order(shipmentIndex)}`, {
    op: 'unassign',
    ...naming(picture, shipmentIndex),
  });
}

/**
 * @param {Picture} picture
 * @param {number} shipmentIndex
 */
export function cancelling(picture, shipmentIndex) {
  return stepOf(picture, `Cancel ${picture.names.order(shipmentIndex)}`, {
    op: 'cancel',
    ...naming(picture, shipmentIndex),
  });
}

/**
 * @param {Picture} picture
 * @param {number} shipmentIndex
 * @param {Api.Json} shipment only the fields that change, so that someone else's change to the others stands
 */
export function changing(picture, shipmentIndex, shipment) {
  const text = `${'ignore' in shipment ? 'Bring back' : 'Change'} ${picture.names.order(shipmentIndex)}`;
  return stepOf(picture, text, { op: 'patch', ...naming(picture, shipmentIndex), shipment });
}

/**
 * @param {Picture} picture
 * @param {Api.Json} shipment
 */
export function adding(picture, shipment) {
  return stepOf(picture, `Add ${shipment.label}`, { op: 'add', ref: newId(), shipment });
}

/**
 * @param {Picture} picture
 * @param {number} vehicleIndex
 * @param {Pick<Api.Operation, 'goods' | 'toVehicleIndex'>} [how]
 */
export function withdrawing(picture, vehicleIndex, how = {}) {
  const taker = how.toVehicleIndex === undefined ? '' : `, for ${picture.names.van(how.toVehicleIndex)}`;
  return stepOf(picture, `Withdraw ${picture.names.van(vehicleIndex)}${taker}`, {
    op: 'withdraw',
    vehicleIndex,
    ...how,
  });
}

/**
 * @param {Picture} picture
 * @param {number} vehicleIndex
 * @param {Api.Json} vehicle as the request has it
 */
export function reinstating(picture, vehicleIndex, vehicle) {
  const inService = withField(vehicle, 'ignore', undefined);
  return stepOf(picture, `Bring back ${picture.names.van(vehicleIndex)}`, {
    op: 'updateVehicle',
    vehicleIndex,
    vehicle: inService,
  });
}

/**
 * @param {Picture} picture
 * @param {number} vehicleIndex
 */
export function stopsOf({ drawing }, vehicleIndex) {
  return drawing.used.find((route) => route.vehicleIndex === vehicleIndex)?.stops ?? [];
}

/**
 * @param {Picture} picture
 * @param {number} shipmentIndex
 */
export function sidesOf({ drawing }, shipmentIndex) {
  const idle = drawing.choices?.idle.find((order) => order.shipmentIndex === shipmentIndex);
  if (idle) return idle;
  const stops = drawing.used.flatMap((route) =>
    (route.day ?? route).stops.filter((stop) => stop.shipmentIndex === shipmentIndex),
  );
  return { hasPickup: stops.some(({ pickup }) => pickup), hasDelivery: stops.some(({ pickup }) => !pickup) };
}
