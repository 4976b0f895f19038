// What a plan's page says of the plan's day, and of other plans for it.

import { deskAddress, planAddress } from '../../lib/addresses.js';
import { get } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { planChoice, STAGES } from '../../lib/names.js';
import { plansBeside } from '../../lib/plans.js';
import { useAction, useLoaded } from '../../lib/state.js';
import { number } from '../../lib/units.js';
import { button, note, row } from '../parts.js';
import { problemNotice } from '../problem.js';
import { setStatus } from './superseding.js';

const MOST_RIVALS = 5;

/** The page shows the plan as it is stored. This says so once the day has begun to differ from it. */
export const dayNotice = h.component((/** @type {{plan: Api.Plan}} */ { plan: { id } }) => {
  const { value: counts } = useLoaded(
    async () => (await get('/v1/plans/{id}/orders', { id, pageSize: 1 })).counts,
    [id],
  );
  if (!counts) return null;
  const stages = /** @type {const} */ (['DONE', 'OPEN', 'FAILED', 'NOT_ATTEMPTED', 'UNCONFIRMED']).filter(
    (stage) => counts[stage] > 0,
  );
  return (
    stages.length > 0 &&
    h.p(
      { class: 'notice' },
      `Orders so far: ${stages.map((stage) => `${number(counts[stage])} ${STAGES[stage].toLowerCase()}`).join(', ')}. `,
      'This page shows the plan. ',
      h.a({ href: deskAddress(id) }, 'The desk shows the day.'),
    )
  );
});

/** Several tries at one day, each stored as active, would each be counted. */
export const rivalsNotice = h.component((/** @type {{plan: Api.Plan, mayWrite: boolean}} */ { plan, mayWrite }) => {
  const { value: rivals = [], reload } = useLoaded(() => rivalsOf(plan), [plan.id]);
  const { run, failure } = useAction();
  if (rivals.length === 0) return null;
  const shown = rivals.slice(0, MOST_RIVALS);

  async function keepOnlyThis() {
    for (const rival of shown) await setStatus(rival, 'DRAFT').finally(reload);
  }

  return h.section(
    { class: 'notice stack', 'aria-label': 'Other plans for this day' },
    h.p('Other active plans use the same vehicle at the same time, and statistics count every one of them.'),
    h.ul(shown.map((rival) => h.li({ key: rival.id }, h.a({ href: planAddress(rival.id) }, planChoice(rival))))),
    rivals.length > shown.length && note('There are more.'),
    mayWrite && row(button('Keep this one, and make those drafts', () => run(keepOnlyThis))),
    problemNotice(failure),
  );
});

/** @param {Api.Plan} plan */
async function rivalsOf(plan) {
  const route = plan.routes.find(({ used }) => used);
  if (!route) return [];
  const [from, to] = [route.vehicleStartTime, route.vehicleEndTime];
  const [plans, { routes }] = await Promise.all([
    plansBeside(plan, 'ACTIVE'),
    get('/v1/routes', { fleet: plan.fleet, vehicleLabel: route.vehicleLabel, used: true, from, to }),
  ]);
  return plans.filter(({ id }) => routes.some(({ planId }) => planId === id));
}
