import { address, deskAddress } from '../../lib/addresses.js';
import { get } from '../../lib/api.js';
import { hasSeveral } from '../../lib/fleets.js';
import * as h from '../../lib/html.js';
import { planName } from '../../lib/names.js';
import { spanOf } from '../../lib/plans.js';
import { useLoaded } from '../../lib/state.js';
import { when, zoneOf, zoneTitle } from '../../lib/time.js';
import { isoDay, typedTime } from '../../lib/typed-time.js';
import { count, number } from '../../lib/units.js';
import { badge } from '../badges.js';
import { card, muted, note, row } from '../parts.js';

const MOST_SHOWN = 12;

/**
 * The active plans whose vehicles are out at some time of the viewer's day, each with the way to its desk.
 * @param {PageRequest} page
 */
export async function todaysPlans({ query, access }) {
  const now = Date.now();
  const [from, to] = ['00:00', '24:00'].map((time) => new Date(typedTime(time, now)).toISOString());
  const filters = { status: 'ACTIVE', fleet: query.get('fleet'), from, to };
  const { plans, nextPageToken } = await get('/v1/plans', { ...filters, pageSize: MOST_SHOWN });
  const all = address('/', { ...filters, from: isoDay(now), to: isoDay(now) });
  return card(
    'Today',
    plans.length === 0
      ? note('No active plan runs today.')
      : h.ul(
          { class: 'tiles' },
          plans.map((plan) => tile({ key: plan.id, plan, withFleet: hasSeveral(access) })),
        ),
    nextPageToken && h.p(h.a({ href: all }, "List all of today's plans")),
  );
}

const tile = h.component((/** @type {{plan: Api.PlanSummary, withFleet: boolean}} */ { plan, withFleet }) => {
  const { value } = useLoaded(() => get('/v1/plans/{id}/orders', { id: plan.id, pageSize: 1 }), [plan]);
  const span = spanOf(plan);
  const timeZone = zoneOf(plan);
  return h.li(
    h.a({ href: deskAddress(plan.id) }, h.b(planName(plan))),
    h.small(
      withFleet && `${plan.fleet} · `,
      count(plan.metrics.usedVehicleCount ?? 0, 'van'),
      span &&
        ` · ${when(span.start, Date.now(), timeZone)}–${when(span.end, span.start, timeZone)} ${zoneTitle(timeZone)}`,
    ),
    row(value && standing(value.counts)),
  );
});

/** @param {Record<Api.Stage, number>} counts */
function standing({ PLANNED, OPEN, DONE, FAILED, NOT_ATTEMPTED, UNCONFIRMED }) {
  if (PLANNED > 0) return muted(`${count(PLANNED, 'order')}, no report yet`);
  return [
    `${number(DONE)} of ${number(OPEN + DONE + FAILED + NOT_ATTEMPTED + UNCONFIRMED)} done`,
    FAILED > 0 && badge('VIOLATION', `${number(FAILED)} failed`),
    NOT_ATTEMPTED > 0 && badge('VIOLATION', `${number(NOT_ATTEMPTED)} not attempted`),
  ];
}
