import { fitting } from '../../desk/step-list.js';
import { placing, withdrawing } from '../../desk/steps.js';
import { deskAddress } from '../../lib/addresses.js';
import * as h from '../../lib/html.js';
import { vehicleName } from '../../lib/names.js';
import { useLoaded } from '../../lib/state.js';
import { when } from '../../lib/time.js';
import { count, MINUTE, price } from '../../lib/units.js';
import { button, buttonLink } from '../parts.js';
import { openCarryOver } from './carry-over.js';
import { openOrder } from './order-dialog.js';
import { openOrderForm } from './order-form.js';
import { openReport, openReports, openVan } from './van-dialog.js';

// Prices drift as the day goes on.
const PRICE_LIFE = MINUTE;

/** @typedef {{hands: Hands, need: Need, route: Route, isPriced: boolean}} Cured */

/** The buttons beside one need. One that changes the plan adds a step, and Save then stores it. */
export const cures = h.component((/** @type {Cured} */ cured) => {
  const { hands, need, route, isPriced } = cured;
  const { desk, mayEdit, mayReport } = hands;
  const { kind, shipmentIndex = 0 } = need;
  const isConflict = kind === 'SERVED_OFF_ROUTE' || kind === 'IN_TWO_PLANS';
  const stepIds = fitting(desk.work.steps)
    .map(({ id }) => id)
    .join();
  const inputs = [
    isPriced && mayEdit && !isConflict && kind !== 'PAST_PROMISE' && !desk.work.undecided,
    desk.picture.revision,
    stepIds,
    route.day?.served,
    desk.picture.drawing.used.map(({ day }) => day?.state).join(),
    Math.floor(Date.now() / PRICE_LIFE),
  ];
  const { value: found } = useLoaded(
    async () => (inputs[0] ? { stepIds, offers: await offersFor(cured) } : undefined),
    inputs,
  );
  // An offer names positions, which a further step may have moved.
  const offers = mayEdit && found?.stepIds === stepIds ? found.offers : [];

  const isHopeless = mayEdit && found?.stepIds === stepIds && offers.length === 0;
  const isLeftOver = kind === 'FAILED' || kind === 'NOT_ATTEMPTED';
  return h.div(
    { class: 'row cures' },
    offers.map(({ text, step }) => button(text, () => desk.take(() => step), { class: 'offer', title: step.text })),
    isHopeless && [
      h.small(kind === 'AT_RISK' ? 'No van can make it' : 'It fits nowhere today'),
      button('Change it…', () => openOrderForm(hands, shipmentIndex)),
    ],
    mayEdit && isLeftOver && button('Carry over…', () => openCarryOver(hands, shipmentIndex)),
    mayReport &&
      (kind === 'NOT_LEFT' || kind === 'AT_RISK') &&
      button('Report…', () => openReport(hands, route), { title: `Report for the driver of ${vehicleName(route)}` }),
    kind === 'IN_TWO_PLANS' &&
      need.carriedTo &&
      buttonLink(deskAddress(need.carriedTo), 'Cancel it in the later plan…'),
    isConflict && button('See the reports…', () => openReports(hands, route, shipmentIndex)),
    button('More…', () => (kind === 'NOT_LEFT' ? openVan(hands, route.vehicleIndex) : openOrder(hands, shipmentIndex))),
  );
});

/**
 * The cheapest way out, if there is one that breaks nothing.
 * @param {Cured} cured
 * @returns {Promise<{text: string, step: Step}[]>}
 */
async function offersFor({ hands: { desk }, need: { shipmentIndex }, route }) {
  const { picture } = desk;
  if (shipmentIndex === undefined) {
    const step = withdrawing(picture, route.vehicleIndex, { goods: 'FETCH' });
    const { price: amount, preview } = await desk.work.priceOf(step);
    // A mandatory order has no price, so dropping it would look like a saving.
    const skipped = preview.choices.idle.length - (picture.drawing.choices?.idle.length ?? 0);
    return [
      { step, text: skipped > 0 ? `Withdraw, skipping ${count(skipped, 'order')}` : `Withdraw ${price(amount)}` },
    ];
  }
  const { places, isRetry } = await desk.ask('/ui/plans/{id}/cures', picture, shipmentIndex);
  return places.slice(0, 1).map((place) => {
    const van = picture.names.van(place.vehicleIndex);
    const at = when(place.time, Date.now());
    const way = place.goods
      ? `${van} fetches it`
      : place.vehicleIndex !== route.vehicleIndex
        ? `Move to ${van}`
        : `${isRetry ? 'Retry at' : 'Move to'} ${at}`;
    const harm = place.brokenPromiseCount > 0 ? `, breaking ${count(place.brokenPromiseCount, 'promise')}` : '';
    return {
      step: placing(picture, shipmentIndex, place, isRetry),
      text: `${way} ${price(place.price)}`.trim() + harm,
    };
  });
}
