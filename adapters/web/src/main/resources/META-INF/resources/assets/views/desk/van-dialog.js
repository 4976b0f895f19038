import { fieldOf } from '../../desk/spelling.js';
import { reinstating, withdrawing } from '../../desk/steps.js';
import { orderAddress, routeAddress } from '../../lib/addresses.js';
import { get } from '../../lib/api.js';
import { metersOf } from '../../lib/drawing.js';
import * as h from '../../lib/html.js';
import { vehicleName } from '../../lib/names.js';
import { useAction, useFields } from '../../lib/state.js';
import { clockSpan } from '../../lib/time.js';
import { cost, count, distance } from '../../lib/units.js';
import { driverForm } from '../day/driver-form.js';
import { reportDialog } from '../day/report-dialog.js';
import { reportList } from '../day/report-list.js';
import { standingText } from '../day/standing.js';
import { dialog } from '../dialog.js';
import { driversLinkDialog } from '../link-dialog.js';
import { actions, button, buttonLink, dropdown, facts, field, note, row, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';

/** @type {Choices} */
const TRANSFERS = [
  ['FETCH', 'Are fetched from it'],
  ['HANDED_OVER', 'Are handed over'],
  ['', 'Stay aboard: skip their orders'],
];

/**
 * All that can be done with one van.
 * @param {Hands} hands
 * @param {number} vehicleIndex
 */
export function openVan(hands, vehicleIndex) {
  const { picture } = hands.desk;
  hands.open((close) => vanDialog({ hands, picture, vehicleIndex, close }));
}

/**
 * @param {Hands} hands
 * @param {Route} route
 * @param {{shipmentIndex: number, pickup: boolean}} [stop]
 */
export function openReport({ desk, open }, route, stop) {
  const first = stop && { stop, deed: /** @type {const} */ ('SUCCEEDED') };
  open((close) =>
    reportDialog({ routeId: route.id, van: vehicleName(route), first, onSent: () => desk.day.update(), close }),
  );
}

/**
 * @param {Hands} hands
 * @param {Route} route
 * @param {number} [shipmentIndex] to list only one order's
 */
export function openReports({ desk, open, mayReport }, route, shipmentIndex) {
  const list = reportList({
    routeId: route.id,
    shipmentIndex,
    mayWrite: mayReport,
    onRetracted: () => desk.day.update(),
  });
  const story =
    shipmentIndex !== undefined && buttonLink(orderAddress(desk.plan.id, shipmentIndex), "The order's story");
  open((close) =>
    dialog(
      `Reports of ${vehicleName(route)}`,
      close,
      list,
      actions(story, button('Close', close, { autofocus: true })),
    ),
  );
}

const vanDialog = h.component(
  (
    /** @type {{hands: Hands, picture: Picture, vehicleIndex: number, close: () => void}} */ {
      hands,
      picture,
      vehicleIndex,
      close,
    },
  ) => {
    const { desk, open, mayEdit, mayReport } = hands;
    const { drawing, names } = picture;
    const van = names.van(vehicleIndex);
    const route = drawing.used.find((each) => each.vehicleIndex === vehicleIndex);
    const isStored = desk.day.stored.routes.some((each) => each.id === route?.id && each.used);
    const { texts, control } = useFields({ taker: '', goods: 'FETCH' });
    const { run, failure } = useAction();

    async function withdraw() {
      const goods = /** @type {Api.Transfer | undefined} */ ((picture.isFollowed && texts.goods) || undefined);
      await desk.work.take(() =>
        withdrawing(picture, vehicleIndex, { goods, toVehicleIndex: texts.taker ? Number(texts.taker) : undefined }),
      );
      close();
    }

    async function bringBack() {
      const unsaved = desk.work.steps.find(
        ({ operation }) => operation.op === 'withdraw' && operation.vehicleIndex === vehicleIndex,
      );
      if (unsaved) return desk.work.takeBack(unsaved.id).then(close);
      const request = /** @type {Api.Json} */ (
        await get('/v1/plans/{id}/request', { id: desk.plan.id, revision: picture.revision })
      );
      const vehicle = fieldOf(fieldOf(request, 'model'), 'vehicles')[vehicleIndex];
      await desk.work.take(() => reinstating(picture, vehicleIndex, vehicle)).then(close);
    }

    /** @type {Choices} */
    const takers = (drawing.choices?.vans ?? []).flatMap(({ withdrawn }, index) =>
      withdrawn || index === vehicleIndex ? [] : [[index, names.van(index)]],
    );
    const withdrawal = scriptedForm(
      () => run(withdraw),
      h.h3('Take it out of the plan'),
      h.div(
        { class: 'fields' },
        route && field('Its orders go to', dropdown(control('taker'), [['', 'Their best places'], ...takers])),
        route && picture.isFollowed && field('Goods aboard', dropdown(control('goods'), TRANSFERS)),
        h.button('Withdraw'),
      ),
    );
    return dialog(
      van,
      close,
      route
        ? facts({
            State: route.day && standingText(route.day),
            'On duty': clockSpan(route, route.start),
            Work: `${count(route.stops.length, 'stop')}, ${distance(metersOf(route.legs))}`,
            Cost: cost(route.totalCost),
          })
        : note('It has no route.'),
      route && isStored && driverForm({ routeId: route.id, mayWrite: mayReport || mayEdit }),
      route &&
        isStored &&
        row(
          mayReport && button('Report for the driver', () => openReport(hands, route)),
          picture.isFollowed && button('Its reports', () => openReports(hands, route)),
          mayReport &&
            button("Driver's link", () =>
              open((closeLink) => driversLinkDialog({ routeId: route.id, van, close: closeLink })),
            ),
          buttonLink(routeAddress(route.id), 'Its page'),
        ),
      mayEdit &&
        (drawing.choices?.vans[vehicleIndex].withdrawn
          ? row(
              'It has been withdrawn.',
              button('Bring it back', () => run(bringBack)),
            )
          : withdrawal),
      problemNotice(failure, names),
      actions(button('Close', close, { autofocus: true })),
    );
  },
);
