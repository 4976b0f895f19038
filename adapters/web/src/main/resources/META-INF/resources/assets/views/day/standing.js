import { duration, MINUTE } from '../../lib/units.js';

/**
 * Such as "14 min late".
 * @param {Pick<Standing, 'state' | 'endedBy' | 'delay'>} day
 */
export function standingText({ state, endedBy, delay }) {
  if (endedBy) return endedBy === 'TIMEOUT' ? 'Closed in silence' : 'Ended';
  if (state === 'NOT_STARTED') return delay < MINUTE ? 'Not started' : `Not left, ${duration(delay)} late`;
  return Math.abs(delay) < MINUTE ? 'On time' : `${duration(Math.abs(delay))} ${delay > 0 ? 'late' : 'early'}`;
}
