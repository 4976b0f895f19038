import { deskAddress, planAddress } from '../lib/addresses.js';
import { get, send } from '../lib/api.js';
import { solverCredit } from '../lib/credit.js';
import { mayWriteIn } from '../lib/fleets.js';
import * as h from '../lib/html.js';
import { planName, shipmentName, vehicleName } from '../lib/names.js';
import { goByZoneOf, zone } from '../lib/time.js';
import { statusBadge } from '../views/badges.js';
import { reportList } from '../views/day/report-list.js';
import { owningFleet } from '../views/fleets.js';
import { orderFacts } from '../views/order/facts.js';
import { orderStory } from '../views/order/story.js';
import { card } from '../views/parts.js';
import { successorNotice } from '../views/plan/superseding.js';
import { alertBox } from '../views/problem.js';
import { pageHeading } from '../views/summary.js';
import { zoneTitle } from '../views/zones.js';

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
  const toDesk =
    !plan.supersededBy && h.a({ class: 'button primary', href: deskAddress(id, shipmentIndex) }, 'Open on the desk');
  const reporters = plan.routes.filter(({ vehicleIndex }) =>
    order.attempts.some((attempt) => attempt.vehicleIndex === vehicleIndex),
  );
  const content = [
    pageHeading(title, details, toDesk),
    plan.supersededBy && successorNotice({ plan, mayWrite }),
    order.disputed &&
      alertBox(h.p('The reports about this order are in conflict with the plan. Retract the one that is wrong.')),
    h.div(
      { class: 'halves' },
      card('Where it stands', orderFacts(order, plan, sheet)),
      card('Its story', orderStory(order, plan, journal)),
    ),
    reporters.map((route) =>
      card(
        `Reports of ${vehicleName({ ...route, label: route.vehicleLabel })}`,
        reportList({ routeId: route.id, shipmentIndex, mayWrite, onRetracted: reload }),
      ),
    ),
  ];
  return { title, content };
}
