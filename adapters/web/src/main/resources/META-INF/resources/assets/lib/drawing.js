import { greatest, least, sum } from './lists.js';
import { reportedKey, shipmentName, vehicleName } from './names.js';

// Each is dark enough for white text.
const COLORS = ['#2563eb', '#c8470e', '#0a8058', '#9333ea', '#c2255c', '#0b7590', '#8a6d00', '#5f6b7c', '#4d7c0f'];
// A circle, a square, a leaf and an arch, for those who can't tell the colours apart.
const CORNERS = ['50%', '15%', '50% 8%', '50% 50% 8% 8%'];

/**
 * @param {DrawingData} data
 * @returns {Drawing}
 */
export function toDrawing(data) {
  const used = data.routes.filter((route) => route.used);
  return {
    ...data,
    used,
    start: least(used, (route) => Math.min(route.start, route.day?.planned.start ?? Infinity)),
    end: greatest(used, (route) => Math.max(route.end, route.day?.planned.end ?? -Infinity)),
  };
}

/** @param {Vehicle} vehicle */
export const colorOf = ({ vehicleIndex }) => COLORS[vehicleIndex % COLORS.length];

/**
 * What tells a vehicle from the others, as CSS properties.
 * @param {Vehicle} vehicle
 */
export const lookOf = (vehicle) => ({
  '--route': colorOf(vehicle),
  '--corners': CORNERS[vehicle.vehicleIndex % CORNERS.length],
});

/**
 * Stays the same while a stop moves.
 * @param {{shipmentIndex: number, pickup: boolean}} stop
 */
export const keyOf = ({ shipmentIndex, pickup }) => reportedKey({ shipmentIndex, isPickup: pickup });

/** @param {Leg[]} legs */
export const metersOf = (legs) => sum(legs, (leg) => leg.meters);

/** @param {Route[]} routes */
export const stopCount = (routes) => sum(routes, (route) => route.stops.length);

/**
 * What a drawing calls the orders and vehicles that a message gives by their indices.
 * @param {DrawingData} drawing
 * @returns {Names}
 */
export function namesIn({ routes, skipped = [], choices }) {
  /** @type {Map<number, string> | undefined} */
  let labels;
  const orders = () => [
    ...skipped,
    ...(choices?.idle ?? []),
    ...routes.flatMap((route) => (route.used ? route.stops : [])),
  ];
  return {
    order(shipmentIndex) {
      labels ??= new Map(orders().map((order) => [order.shipmentIndex, order.label]));
      return shipmentName({ shipmentIndex, label: labels.get(shipmentIndex) ?? '' });
    },
    van(vehicleIndex) {
      const known = routes.find((route) => route.vehicleIndex === vehicleIndex) ?? choices?.vans[vehicleIndex];
      return vehicleName({ vehicleIndex, label: known?.label ?? '' });
    },
  };
}
