import { cost, count, distance, duration, millis, number } from '../../lib/units.js';
import { note } from '../parts.js';
import { figures } from '../summary.js';

/** @param {Api.Group} whole */
export function statisticsTotals(whole) {
  const { routeCount, visitCount, metrics, overallCost, skippedShipmentCount } = whole;
  const planned = figures({
    Routes: number(routeCount),
    Stops: number(visitCount),
    Distance: distance(metrics.travelDistanceMeters),
    Hours: duration(millis(metrics.totalDuration)),
    Cost: cost(overallCost),
    Skipped: number(skippedShipmentCount),
  });
  return [planned, gaps(whole), actuals(whole)];
}

/**
 * A stop with no reported arrival goes by its departure.
 * @param {Api.Group} group
 */
export function punctuality({ actual }) {
  const onTime = actual ? actual.onTime + actual.onTimeByDeparture : 0;
  return { onTime, timed: actual ? onTime + actual.late + actual.lateByDeparture : 0 };
}

/** @param {Api.Group} whole */
function gaps({ routesWithoutCost, plansWithoutOwnCosts }) {
  const lacking = [
    routesWithoutCost > 0 && count(routesWithoutCost, 'route'),
    plansWithoutOwnCosts > 0 && `the penalties of ${count(plansWithoutOwnCosts, 'plan')}`,
  ].filter(Boolean);
  return lacking.length > 0 && note(`The cost leaves out ${lacking.join(' and ')}, for want of prices.`);
}

/** @param {Api.Group} whole */
function actuals(whole) {
  const { actual, orders } = whole;
  const { onTime, timed } = punctuality(whole);
  return (
    actual &&
    figures({
      'Stops done': number(actual.succeeded),
      Failed: number(actual.failed),
      'Skipped by drivers': number(actual.skipped),
      'Not attempted': number(orders.NOT_ATTEMPTED),
      'On time': timed > 0 ? `${number(onTime)} of ${number(timed)}` : '–',
      'Mean delay': actual.meanArrivalDelay ? duration(millis(actual.meanArrivalDelay)) : '–',
      'Out of order': number(actual.outOfOrder),
    })
  );
}
