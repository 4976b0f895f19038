// What the dispatcher's gestures mean, as operations and in words.
import { shipmentName, vehicleName } from '../../lib/names.js';

/**
 * @param {Preview} preview
 * @param {number} shipmentIndex
 */
export const orderName = ({ orders }, shipmentIndex) =>
  shipmentName({ shipmentIndex, label: orders[shipmentIndex].label });

/**
 * @param {Preview} preview
 * @param {number} vehicleIndex
 */
export const vanName = ({ vans }, vehicleIndex) => vehicleName({ vehicleIndex, label: vans[vehicleIndex].label });

/**
 * @param {Preview} preview
 * @param {number} vehicleIndex
 */
export function stopsOf({ drawing }, vehicleIndex) {
  return drawing.used.find((route) => route.vehicleIndex === vehicleIndex)?.stops ?? [];
}

/**
 * @param {Preview} preview
 * @param {Api.Operation} assign names its order, its vehicle and its positions
 * @returns {Step}
 */
export function assigning(preview, assign) {
  const stops = [assign.pickupPosition, assign.deliveryPosition].flatMap((position) =>
    position === undefined ? [] : position + 1,
  );
  const place = `${vanName(preview, assign.vehicleIndex ?? 0)}, stop${stops.length > 1 ? 's' : ''} ${stops.join(' and ')}`;
  return { text: `${orderName(preview, assign.shipmentIndex ?? 0)} to ${place}`, operations: [assign] };
}

/**
 * One of an order's stops goes to a position. Its other stop stays where it is on the same van, as long as the pickup
 * still comes first, and otherwise comes along.
 * @param {Preview} preview
 * @param {{shipmentIndex: number, pickup: boolean}} moved
 * @param {number} vehicleIndex
 * @param {number} position among the van's stops, without the one that moves
 */
export function moving(preview, { shipmentIndex, pickup }, vehicleIndex, position) {
  const { pickups, deliveries } = preview.orders[shipmentIndex];
  /** @type {Api.Operation} */
  const assign = { op: 'assign', shipmentIndex, vehicleIndex };
  if (pickups.length === 0 || deliveries.length === 0) {
    return assigning(preview, { ...assign, [pickups.length > 0 ? 'pickupPosition' : 'deliveryPosition']: position });
  }
  const others = stopsOf(preview, vehicleIndex).filter(
    (stop) => stop.shipmentIndex !== shipmentIndex || stop.pickup !== pickup,
  );
  const partner = others.findIndex((stop) => stop.shipmentIndex === shipmentIndex);
  if (partner >= 0 && pickup === position <= partner) {
    const [pickupPosition, deliveryPosition] = pickup ? [position, partner + 1] : [partner, position];
    return assigning(preview, { ...assign, pickupPosition, deliveryPosition });
  }
  const first = partner >= 0 && partner < position ? position - 1 : position;
  return assigning(preview, { ...assign, pickupPosition: first, deliveryPosition: first + 1 });
}

/**
 * @param {Preview} preview
 * @param {number} shipmentIndex
 * @returns {Step}
 */
export function skipping(preview, shipmentIndex) {
  return { text: `Skip ${orderName(preview, shipmentIndex)}`, operations: [{ op: 'unassign', shipmentIndex }] };
}

/**
 * @param {Preview} preview
 * @param {number} shipmentIndex
 * @returns {Step}
 */
export function cancelling(preview, shipmentIndex) {
  return { text: `Cancel ${orderName(preview, shipmentIndex)}`, operations: [{ op: 'cancel', shipmentIndex }] };
}

/**
 * @param {Preview} preview
 * @param {number} vehicleIndex
 * @returns {Step}
 */
export function withdrawing(preview, vehicleIndex) {
  return { text: `Withdraw ${vanName(preview, vehicleIndex)}`, operations: [{ op: 'withdraw', vehicleIndex }] };
}
