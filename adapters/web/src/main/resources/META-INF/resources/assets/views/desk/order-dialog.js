import { findCard } from '../../desk/cards.js';
import { cancelling, changing, naming, placing, skipping } from '../../desk/steps.js';
import { callAddress, orderAddress } from '../../lib/addresses.js';
import { get } from '../../lib/api.js';
import { FINDING_TITLES } from '../../lib/finding-titles.js';
import * as h from '../../lib/html.js';
import { windowText } from '../../lib/names.js';
import { useAction, useLoaded } from '../../lib/state.js';
import { when } from '../../lib/time.js';
import { count, price, UNKNOWN } from '../../lib/units.js';
import { stageBadge } from '../badges.js';
import { dialog } from '../dialog.js';
import { slotText } from '../order/facts.js';
import { paged } from '../paging.js';
import { actions, button, muted, note, row } from '../parts.js';
import { problemNotice } from '../problem.js';
import { table } from '../table.js';
import { anyPlace } from './any-place.js';
import { openCarryOver } from './carry-over.js';
import { openOrderForm } from './order-form.js';
import { openReport } from './van-dialog.js';

const BLOCKED_PER_PAGE = 8;

/** @typedef {{hands: Hands, picture: Picture, shipmentIndex: number, close: () => void}} OrderDialog */

/**
 * All that can be done with one order. Its steps are composed on the plan as it was when the dialog opened.
 * @param {Hands} hands
 * @param {number} shipmentIndex
 */
export function openOrder(hands, shipmentIndex) {
  const { picture } = hands.desk;
  hands.open((close) => orderDialog({ hands, picture, shipmentIndex, close }));
}

const orderDialog = h.component((/** @type {OrderDialog} */ { hands, picture, shipmentIndex, close }) => {
  const { desk, mayEdit, mayReport } = hands;
  const { card, column } = findCard(`${shipmentIndex}`, picture.drawing) ?? {};
  const route = column?.route;
  const stage = stageIn(picture, shipmentIndex);
  const isMovable = mayEdit && !['DONE', 'CANCELLED', 'CARRIED_OVER'].includes(stage);
  const isStored = !('shipmentRef' in naming(picture, shipmentIndex));
  const found = useLoaded(
    async () => (isMovable ? desk.ask('/ui/plans/{id}/cures', picture, shipmentIndex) : undefined),
    [],
  );
  const { value: order } = useLoaded(
    async () =>
      isStored ? get('/v1/plans/{id}/orders/{shipmentIndex}', { id: desk.plan.id, shipmentIndex }) : undefined,
    [],
  );
  const { run, failure } = useAction();

  /** @param {Step} step */
  const take = (step) => run(() => desk.work.take(() => step).then(close));
  const isLeftOver = ['UNASSIGNED', 'FAILED', 'NOT_ATTEMPTED', 'UNCONFIRMED'].includes(stage);
  const window = route && card?.position !== undefined && windowText(route, card.position);
  return dialog(
    picture.names.order(shipmentIndex),
    close,
    row(
      stageBadge(stage),
      route &&
        muted(
          [column.name, card?.time && when(card.time, route.start), window && `window ${window}`]
            .filter(Boolean)
            .join(' · '),
        ),
      isStored && h.a({ href: orderAddress(desk.plan.id, shipmentIndex) }, 'Its story'),
    ),
    order && recipientLine(order),
    isMovable && [
      h.div(
        { class: 'stack', 'aria-live': 'polite' },
        problemNotice(found.failure, picture.names) ??
          (found.value ? bestPlaces(picture, shipmentIndex, found.value, take) : note('Looking for places…')),
      ),
      anyPlace({ picture, shipmentIndex, isRetry: stage === 'FAILED', take }),
    ],
    problemNotice(failure, picture.names),
    actions(
      mayReport && route && picture.isFollowed && button('Report for the driver', () => openReport(hands, route, card)),
      mayEdit &&
        stage === 'CANCELLED' &&
        button('Bring it back', () => take(changing(picture, shipmentIndex, { ignore: null }))),
      isMovable && [
        isLeftOver &&
          isStored &&
          desk.plan.status === 'ACTIVE' &&
          button('Carry it over', () => openCarryOver(hands, shipmentIndex)),
        route && stage !== 'FAILED' && button('Skip it', () => take(skipping(picture, shipmentIndex))),
        button('Cancel the order', () => take(cancelling(picture, shipmentIndex))),
        button('Change the order', () => openOrderForm(hands, shipmentIndex, picture)),
      ],
      button('Close', close, { autofocus: true }),
    ),
  );
});

/**
 * @param {Picture} picture
 * @param {number} index
 * @returns {Api.Stage}
 */
function stageIn({ drawing }, index) {
  const idle = drawing.choices?.idle.find(({ shipmentIndex }) => shipmentIndex === index);
  if (idle) return idle.cancelled ? 'CANCELLED' : 'UNASSIGNED';
  return (
    drawing.used.flatMap(({ day }) => day?.stops ?? []).find(({ shipmentIndex }) => shipmentIndex === index)?.stage ??
    'PLANNED'
  );
}

/**
 * @param {Picture} picture
 * @param {number} shipmentIndex
 * @param {Cures} cures
 * @param {(step: Step) => unknown} take
 */
function bestPlaces(picture, shipmentIndex, { places, isRetry, blocked }, take) {
  const { names, drawing } = picture;
  /** @type {Column<Cure>[]} */
  const columns = [
    {
      title: 'Van',
      look: 'wraps',
      cell: ({ vehicleIndex, goods }) => [names.van(vehicleIndex), goods && h.small('It fetches the goods first')],
    },
    {
      title: 'Stop',
      cell: ({ pickup, delivery }) =>
        [pickup, delivery].flatMap((slot) => (slot ? slot.position + 1 : [])).join(' and '),
    },
    {
      title: 'At',
      cell: ({ time, isEstimated, brokenPromiseCount }) => [
        isEstimated && 'about ',
        when(time, drawing.used[0]?.start ?? time),
        brokenPromiseCount > 0 && h.small(`Breaks ${count(brokenPromiseCount, 'promise')}`),
      ],
    },
    { title: 'Cost', look: 'numeric', cell: (place) => price(place.price) || UNKNOWN },
    {
      title: 'Choose',
      cell: (place) =>
        button(isRetry ? 'Retry here' : 'Put it here', () => take(placing(picture, shipmentIndex, place, isRetry))),
    },
  ];
  /** @param {Cures['blocked'][number]} van */
  const item = ({ vehicleIndex, codes }) =>
    h.li(h.b(`${names.van(vehicleIndex)}: `), codes.map((code) => FINDING_TITLES[code]).join('. '));
  return [
    h.h3('Places in which it breaks nothing'),
    places.length > 0
      ? table(columns, places)
      : note('There is no other such place. You can still choose one below, or change the order.'),
    blocked.length > 0 && [
      h.h3('No such place on these'),
      paged(blocked, BLOCKED_PER_PAGE, (page) => h.ul(page.map(item))),
    ],
  ];
}

/** @param {Api.Order} order */
function recipientLine({ details, slot }) {
  const said = [details?.name, details?.address, slot && `promised ${slotText(slot)}`].filter(Boolean).join(' · ');
  return (
    (said || details?.phone) && row(said, details?.phone && h.a({ href: callAddress(details.phone) }, details.phone))
  );
}
