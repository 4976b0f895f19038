import { get, send } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { newId } from '../../lib/ids.js';
import { planName, vehicleName } from '../../lib/names.js';
import { spanOf } from '../../lib/plans.js';
import { isProblem } from '../../lib/problem.js';
import { useAction, useLoaded } from '../../lib/state.js';
import { date, zoneOf } from '../../lib/time.js';
import { price } from '../../lib/units.js';
import { refusalText } from '../../lib/wording.js';
import { dialog } from '../dialog.js';
import { actions, button, note } from '../parts.js';
import { problemNotice } from '../problem.js';
import { table } from '../table.js';

const MOST_OFFERED = 5;

/**
 * Offers the fleet's next plans, each with what the order would cost there. Choosing one saves that plan at once.
 * @param {Hands} hands
 * @param {number} shipmentIndex
 */
export function openCarryOver({ desk, open }, shipmentIndex) {
  open((close) => carryDialog({ desk, shipmentIndex, close }));
}

const carryDialog = h.component(
  (/** @type {{desk: Hands['desk'], shipmentIndex: number, close: () => void}} */ { desk, shipmentIndex, close }) => {
    const { value: offers, failure: unloaded } = useLoaded(() => offersFor(desk.plan, shipmentIndex), []);
    const { run, failure } = useAction();

    /** @param {Offer} offer */
    async function carry({ plan, edit, key }) {
      await send('post', '/v1/plans/{id}/edits', { id: plan.id }, { json: edit, key });
      await desk.day.update();
      close();
    }

    /** @type {Column<Offer>[]} */
    const columns = [
      {
        title: 'Plan',
        look: 'wraps',
        cell: ({ plan }) => [h.b(planName(plan)), h.small(date(spanOf(plan)?.start ?? 0, zoneOf(plan)))],
      },
      { title: 'There', look: 'wraps', cell: ({ fate }) => fate },
      { title: 'Cost', look: 'numeric', cell: (offer) => price(offer.price) },
      {
        title: 'Choose',
        cell: (offer) =>
          offer.edit &&
          (offer.isNamesake
            ? button('It is that order', () => run(() => carry(offer)))
            : button('Carry it over', () => run(() => carry(offer)), {
                'aria-label': `Carry it over to ${planName(offer.plan)}`,
              })),
      },
    ];
    return dialog(
      `Carry ${desk.picture.names.order(shipmentIndex)} over`,
      close,
      offers?.length === 0
        ? note('There is no later active plan with its request. Store one first.')
        : offers && table(columns, offers),
      !offers && unloaded === undefined && note('Looking for places…'),
      problemNotice(failure ?? unloaded, desk.picture.names),
      actions(button('Close', close, { autofocus: true })),
    );
  },
);

/** @typedef {{plan: Api.PlanSummary, fate: string, key: string, edit?: Api.Edit, price?: number, isNamesake?: boolean}} Offer */

/**
 * @param {Api.Plan} from
 * @param {number} shipmentIndex
 * @returns {Promise<Offer[]>}
 */
async function offersFor(from, shipmentIndex) {
  const { plans } = await get('/v1/plans', {
    fleet: from.fleet,
    status: 'ACTIVE',
    from: from.metrics.latestVehicleEndTime,
    orderBy: 'vehicleStartTime',
  });
  const later = plans.filter(
    (plan) => plan.hasRequest && (spanOf(plan)?.start ?? 0) >= (spanOf(from)?.end ?? 0) && plan.id !== from.id,
  );
  /** @type {Api.Operation[]} */
  const operations = [
    { op: 'carryOver', fromPlanId: from.id, shipmentIndex, ref: 'carried' },
    { op: 'assign', shipmentRef: 'carried' },
  ];
  const { shipmentLabel } = await get('/v1/plans/{id}/orders/{shipmentIndex}', { id: from.id, shipmentIndex });
  const offers = later.slice(0, MOST_OFFERED).map(async (plan) => [
    ...(await namesakesIn(plan, shipmentLabel, operations[0])),
    await offerOf(plan, operations)
      .catch((failure) =>
        isProblem(failure, 'no-place') ? offerOf(plan, operations.slice(0, 1)) : Promise.reject(failure),
      )
      .catch((failure) => ({ plan, key: '', fate: refusalText(failure) })),
  ]);
  return (await Promise.all(offers)).flat();
}

/**
 * The later plan may have been solved with the order in it.
 * @param {Api.PlanSummary} plan
 * @param {string} label
 * @param {Api.Operation} carrying
 * @returns {Promise<Offer[]>}
 */
async function namesakesIn(plan, label, carrying) {
  if (!/[\p{L}\p{N}]/u.test(label)) return [];
  const { orders } = await get('/v1/orders', { planId: plan.id, q: label });
  return orders
    .filter(({ shipmentLabel }) => shipmentLabel === label)
    .map(({ shipmentIndex: toShipmentIndex, vehicleLabel }) => ({
      plan,
      key: newId(),
      isNamesake: true,
      fate: `It has ${label} already${vehicleLabel ? `, on ${vehicleLabel}` : ''}. This adds nothing`,
      edit: { baseRevision: plan.revision, operations: [{ ...carrying, ref: undefined, toShipmentIndex }] },
    }));
}

/**
 * @param {Api.PlanSummary} plan
 * @param {Api.Operation[]} operations
 * @returns {Promise<Offer>}
 */
async function offerOf(plan, operations) {
  const edit = { baseRevision: plan.revision, operations };
  const preview = await send('post', '/ui/plans/{id}/preview', { id: plan.id }, { json: edit });
  const route = preview.routes.find(
    (each) => each.used && each.stops.some((stop) => stop.shipmentIndex === preview.refs.carried),
  );
  const fate = route ? `On ${vehicleName(route)}` : 'Skipped, as it fits nowhere yet';
  return { plan, edit, key: newId(), fate, price: route && preview.price };
}
