import { get } from './api.js';
import { isProblem } from './problem.js';

const MOST_NEIGHBOURS = 100;

/**
 * From its first vehicle's start to its last one's end. A plan that uses none has no span.
 * @param {Api.PlanSummary} plan
 * @returns {Span | undefined}
 */
export function spanOf({ metrics: { earliestVehicleStartTime: start, latestVehicleEndTime: end } }) {
  return start && end ? { start: Date.parse(start), end: Date.parse(end) } : undefined;
}

/**
 * The other plans of its fleet that are under way at the same time, the newest first.
 * @param {Api.PlanSummary} plan
 * @param {Api.Status} status
 */
export async function plansBeside({ id, fleet, metrics }, status) {
  const [from, to] = [metrics.earliestVehicleStartTime, metrics.latestVehicleEndTime].sort();
  const { plans } = await get('/v1/plans', { status, fleet, from, to, pageSize: MOST_NEIGHBOURS });
  return plans.filter((other) => other.id !== id);
}

/**
 * It is undefined if it has been deleted, or the viewer may not read it.
 * @param {string} id
 */
export function planIfAny(id) {
  return get('/v1/plans/{id}', { id }).catch((failure) =>
    isProblem(failure, 'not-found') ? undefined : Promise.reject(failure),
  );
}
