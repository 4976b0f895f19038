import { planAddress, stopIn } from '../lib/addresses.js';
import { get } from '../lib/api.js';
import { toDrawing } from '../lib/drawing.js';
import { mayWriteIn } from '../lib/fleets.js';
import { planName } from '../lib/names.js';
import { goByZoneOf } from '../lib/time.js';
import { planAccount } from '../views/account/plan-account.js';
import { earlierRevisionNotice } from '../views/history.js';
import { card } from '../views/parts.js';
import { planHeading } from '../views/plan/heading.js';
import { planHistory, planRevisions } from '../views/plan/history.js';
import { dayNotice, rivalsNotice } from '../views/plan/notices.js';
import { planTotals, planViews } from '../views/plan/overview.js';
import { successorNotice } from '../views/plan/superseding.js';

/** @type {Page} */
export async function load({ id, query, access }) {
  const history = await planRevisions(id);
  const newest = history.revisions[0];
  // Both are asked for at one revision, so that an edit can't come between them.
  const revision = Number(query.get('revision') ?? newest.revision);
  const [plan, data] = await Promise.all([
    get('/v1/plans/{id}', { id, revision }),
    get('/ui/plans/{id}', { id, revision }),
  ]);
  goByZoneOf(plan);
  const drawing = toDrawing(data);
  const mayWrite = mayWriteIn(access, plan.fleet);
  const isNewest = revision === newest.revision;
  const first = { route: drawing.used.find((route) => route.id === query.get('route')), stop: stopIn(query) };
  const content = [
    planHeading({ plan, newest, drawing, access }),
    !isNewest && earlierRevisionNotice(planAddress(id)),
    plan.supersededBy && successorNotice({ plan, mayWrite }),
    isNewest && plan.status === 'ACTIVE' && [dayNotice({ plan }), rivalsNotice({ plan, mayWrite })],
    planTotals(plan, drawing),
    planViews({ plan, drawing, first }),
    isNewest && plan.hasRequest && planAccount({ planId: id }),
    card('History', planHistory({ plan, firstPage: history, mayWrite })),
  ];
  return { title: planName(plan), content };
}
