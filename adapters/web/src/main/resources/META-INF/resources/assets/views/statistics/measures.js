import { cost, distance, duration, millis, number } from '../../lib/units.js';
import { punctuality } from './totals.js';

/**
 * @typedef {object} Measure
 * @property {string} title
 * @property {(group: Api.Group) => number | undefined} read
 * @property {(amount: number) => string} format
 */

/** @satisfies {Record<string, Measure>} */
export const MEASURES = {
  cost: { title: 'Cost', read: ({ overallCost }) => overallCost, format: cost },
  distance: { title: 'Distance', read: ({ metrics }) => metrics.travelDistanceMeters ?? 0, format: distance },
  hours: { title: 'Hours', read: ({ metrics }) => millis(metrics.totalDuration), format: duration },
  stops: { title: 'Stops', read: ({ visitCount }) => visitCount, format: number },
  onTime: { title: 'On time', read: shareOnTime, format: (share) => `${number(share)}%` },
};

/** @param {Api.Group} group */
function shareOnTime(group) {
  const { onTime, timed } = punctuality(group);
  return timed > 0 ? (100 * onTime) / timed : undefined;
}
