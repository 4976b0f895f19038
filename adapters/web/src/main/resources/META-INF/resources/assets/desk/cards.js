import { keyOf } from '../lib/drawing.js';
import { STAGES, STOP_STATES, vehicleName } from '../lib/names.js';

const SPARE_VANS_SHOWN = 5;

/** @type {Partial<Record<Api.StopState, string>>} */
const SIGNS = { SUCCEEDED: '✓', VISITED: '✓', ARRIVED: '●', FAILED: '✕', SKIPPED: '✕', CANCELLED: '✕' };

/**
 * The orders that are on no van, each van that has a route or has been withdrawn, and a few that are spare.
 * @param {Drawing} drawing
 * @returns {BoardColumn[]}
 */
export function columnsOf({ used, choices }) {
  const routes = new Map(used.map((route) => [route.vehicleIndex, route]));
  if (!choices) return used.map((route) => ({ name: vehicleName(route), vehicleIndex: route.vehicleIndex, route }));
  const vans = choices.vans.map(({ label, withdrawn }, vehicleIndex) => {
    const route = routes.get(vehicleIndex);
    return { name: vehicleName(route ?? { vehicleIndex, label }), vehicleIndex, route, isWithdrawn: withdrawn };
  });
  const spare = vans.filter(({ route, isWithdrawn }) => !route && !isWithdrawn).slice(0, SPARE_VANS_SHOWN);
  return [{ name: 'Skipped' }, ...vans.filter((van) => van.route || van.isWithdrawn || spare.includes(van))];
}

/**
 * @param {Route | undefined} route
 * @param {EditChoices['idle']} [idle] for the column of the orders that are on no van
 * @returns {Card[]}
 */
export function cardsOf(route, idle = []) {
  if (!route) {
    return idle
      .toSorted((a, b) => Number(a.cancelled) - Number(b.cancelled))
      .map(({ shipmentIndex, label, cancelled, hasDelivery }) => {
        const stop = { shipmentIndex, label, pickup: !hasDelivery };
        return { ...stop, key: keyOf(stop), status: cancelled ? 'Cancelled' : undefined, isFixed: cancelled };
      });
  }
  const { day } = route;
  if (!day)
    return route.stops.map((stop, position) => ({
      ...stop,
      key: keyOf(stop),
      position,
      time: stop.start,
      isFixed: false,
    }));
  return day.stops.map((stop, index) => {
    const isMade = index < route.stops.length && (index < day.served || !day.endedBy);
    const isOpen = stop.state === 'OPEN';
    const status = !isOpen
      ? STOP_STATES[stop.state]
      : stop.stage && stop.stage !== 'OPEN'
        ? STAGES[stop.stage]
        : undefined;
    const timing = isMade && { position: index, time: route.stops[index].start };
    return {
      ...stop,
      ...timing,
      key: keyOf(stop),
      status,
      sign: SIGNS[stop.state],
      isFixed: !isOpen || stop.stage === 'CARRIED_OVER',
    };
  });
}

/**
 * @param {BoardColumn} column
 * @param {Drawing} drawing
 */
export const cardsIn = ({ route, vehicleIndex }, { choices }) =>
  cardsOf(route, vehicleIndex === undefined ? choices?.idle : []);

/**
 * Where a card is. The other stop of its order serves if it is gone, as when a pair has been skipped.
 * @param {string | undefined} key
 * @param {Drawing} drawing
 */
export function findCard(key, drawing) {
  if (key === undefined) return undefined;
  const index = parseInt(key);
  const columns = columnsOf(drawing);
  const has = (/** @type {Shipment[]} */ stops = []) => stops.some(({ shipmentIndex }) => shipmentIndex === index);
  const column = columns.find(({ route, vehicleIndex }) =>
    has(vehicleIndex === undefined ? drawing.choices?.idle : (route?.day ?? route)?.stops),
  );
  if (!column) return undefined;
  const cards = cardsIn(column, drawing);
  const card = cards.find((each) => each.key === key) ?? cards.find(({ shipmentIndex }) => shipmentIndex === index);
  return card && { columns, column, cards, card };
}
