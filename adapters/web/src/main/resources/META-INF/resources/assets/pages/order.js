import { planAddress } from '../lib/addresses.js';
import { get, send } from '../lib/api.js';
import { solverCredit } from '../lib/credit.js';
import { mayWriteIn } from '../lib/fleets.js';
import * as h from '../lib/html.js';
import { actorName, planName, shipmentName, vehicleName } from '../lib/names.js';
import { dateAndClock, goByZoneOf, zone, zoneTitle } from '../lib/time.js';
import { statusBadge } from '../views/badges.js';
import { reportList } from '../views/day/report-list.js';
import { owningFleet } from '../views/fleets.js';
import { contactFacts } from '../views/order/contact.js';
import { orderControls } from '../views/order/controls.js';
import { orderFacts } from '../views/order/facts.js';
import { proofCard } from '../views/order/proof.js';
import { orderStory } from '../views/order/story.js';
import { card } from '../views/parts.js';
import { successorNotice } from '../views/plan/superseding.js';
import { alertBox } from '../views/problem.js';
import { pageHeading } from '../views/summary.js';

/** @type {Page} */
export async function load({ id, index: shipmentIndex, access, reload }) {
  const order = await get('/v1/plans/{id}/orders/{shipmentIndex}', { id, shipmentIndex });
  const [plan, journal] = await Promise.all([
    get('/v1/plans/{id}', { id }),
    get('/ui/plans/{id}/orders/{shipmentIndex}/journal', { id, shipmentIndex }),
  ]);
  const sheet = plan.hasRequest
    ? await send('post', '/ui/plans/{id}/order', { id }, { json: { shipmentIndex } })
    : undefined;
  goByZoneOf(plan);
  const title = shipmentName({ shipmentIndex, label: order.shipmentLabel });
  const mayWrite = mayWriteIn(access, plan.fleet);
  const details = [
    h.a({ href: planAddress(id) }, planName(plan)),
    statusBadge(plan.status),
    h.span({ class: 'badge' }, zoneTitle(zone())),
    owningFleet(access, plan.fleet),
    solverCredit(plan.source),
  ];
  const reporters = plan.routes.filter(({ vehicleIndex }) =>
    order.attempts.some((attempt) => attempt.vehicleIndex === vehicleIndex),
  );
  const content = [
    pageHeading(title, details, orderControls({ plan, order, name: title, mayWrite, reload })),
    order.erased &&
      h.p(
        { class: 'notice' },
        `Its person was erased ${dateAndClock(Date.parse(order.erased.time))} by ${actorName(order.erased.actor)}.`,
      ),
    plan.supersededBy && successorNotice({ plan, mayWrite }),
    order.disputed &&
      alertBox(h.p('The reports about this order are in conflict with the plan. Retract the one that is wrong.')),
    h.div(
      { class: 'halves' },
      card('Where it stands', orderFacts(order, plan, sheet)),
      order.details && card('Whom it is for', contactFacts(order.details)),
      proofCard(order),
      card('Its story', orderStory(order, plan, journal)),
    ),
    h.div(
      { class: 'stack unprinted' },
      reporters.map((route) =>
        card(
          `Reports of ${vehicleName({ ...route, label: route.vehicleLabel })}`,
          reportList({ routeId: route.id, shipmentIndex, version: order, mayWrite, onRetracted: reload }),
        ),
      ),
    ),
  ];
  return { title, content };
}
