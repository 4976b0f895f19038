import { stopIn } from '../lib/addresses.js';
import { get } from '../lib/api.js';
import { toDrawing } from '../lib/drawing.js';
import { mayWriteIn } from '../lib/fleets.js';
import { vehicleName } from '../lib/names.js';
import { goByZoneOf } from '../lib/time.js';
import { HOUR } from '../lib/units.js';
import { card } from '../views/parts.js';
import { routeHistory } from '../views/route/history.js';
import { routeViews } from '../views/route/views.js';

// A delay on such a day is news from the road, and no change to the plan.
const NEAR_ITS_DAY = 6 * HOUR;

/** @type {Page} */
export async function load({ id, query, access }) {
  const stored = await get('/v1/routes/{id}', { id, revision: query.get('revision') });
  const { planId, revision } = stored;
  const [data, history, plan, day] = await Promise.all([
    get('/ui/routes/{id}/revisions/{revision}', { id, revision }),
    get('/v1/routes/{id}/revisions', { id }),
    planId ? get('/v1/plans/{id}', { id: planId }) : undefined,
    planId ? get('/ui/plans/{id}/day/routes', { id: planId, route: id }) : undefined,
  ]);
  goByZoneOf(stored);
  const drawing = toDrawing(data);
  const [route] = drawing.routes;
  const isNewest = revision === history.revisions[0].revision;
  const takesReports = isNewest && route.used && (plan?.status ?? 'ACTIVE') === 'ACTIVE';
  const isFollowed =
    takesReports && (day ? day.routes.length > 0 : (await get('/v1/routes/{id}/reports', { id })).reports.length > 0);
  const isOnTheRoad =
    isFollowed || (takesReports && Date.now() > route.start - NEAR_ITS_DAY && Date.now() < route.end + NEAR_ITS_DAY);
  const mayWrite = mayWriteIn(access, stored.fleet);
  const content = [
    routeViews({
      stored,
      plan,
      drawing,
      access,
      isNewest,
      isOnTheRoad,
      isFollowed,
      mayWrite,
      firstStop: stopIn(query),
    }),
    card('Revisions', routeHistory(stored, history)),
  ];
  return { title: vehicleName(route), content };
}
