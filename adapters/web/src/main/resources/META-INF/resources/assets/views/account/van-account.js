import { orderAddress } from '../../lib/addresses.js';
import { get } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { shipmentName, STOP_STATES } from '../../lib/names.js';
import { useLoaded } from '../../lib/state.js';
import { clock } from '../../lib/time.js';
import { change, cost, duration, millis, MINUTE } from '../../lib/units.js';
import { badge } from '../badges.js';
import { dialog } from '../dialog.js';
import { actions, button, muted, note } from '../parts.js';
import { problemNotice } from '../problem.js';
import { pagedTable } from '../table.js';
import { causeName } from './causes.js';
import { waterfall } from './waterfall.js';

/** @import { Scale } from './causes.js' */
/** @typedef {NonNullable<Api.RouteAccount['stops']>[number]} StopAccount */

const STOPS_PER_PAGE = 25;

/** One van's part of the account, down to its stops. */
export const vanAccount = h.component(
  (
    /** @type {{planId: string, vehicleIndex: number, van: string, scale: Scale, close: () => void}} */ {
      planId: id,
      vehicleIndex,
      van,
      scale,
      close,
    },
  ) => {
    const { value, failure } = useLoaded(() => get('/v1/plans/{id}/account', { id, vehicleIndex }), []);
    const route = value?.routes.find((each) => each.vehicleIndex === vehicleIndex);

    /** @param {StopAccount} stop */
    const name = ({ shipmentIndex, shipmentLabel: label, isPickup, state }) => [
      h.a({ href: orderAddress(id, shipmentIndex) }, shipmentName({ shipmentIndex, label })),
      h.small(`${isPickup ? 'Pickup' : 'Delivery'} · ${STOP_STATES[state]}`),
    ];
    /** @param {StopAccount} stop */
    function moves(stop) {
      const missed = route?.missedWindows.find(
        (each) => each.shipmentIndex === stop.shipmentIndex && each.isPickup === stop.isPickup,
      );
      return [
        stop.shifts
          .filter((shift) => Math.abs(millis(shift.duration)) >= MINUTE / 2)
          .map((shift) => h.div(`${change(millis(shift.duration), duration)} `, muted(causeName(shift)))),
        missed && badge('VIOLATION', `${duration(millis(missed.lateBy))} late${missed.cause ? '' : ', as planned'}`),
        stop.penaltyCost ? h.small(`Penalty ${cost(stop.penaltyCost)}`) : null,
      ];
    }
    /** @type {Column<StopAccount>[]} */
    const columns = [
      { title: 'Stop', look: 'wraps', cell: name },
      {
        title: 'Began',
        cell: ({ firstPlannedTime, startTime }) =>
          against(startTime, firstPlannedTime, (time) => clock(Date.parse(time))),
      },
      { title: 'Moved by', look: 'wraps', cell: moves },
      {
        title: 'Road',
        cell: (stop) =>
          against(stop.actualTravelDuration, stop.plannedTravelDuration, (span) => duration(millis(span))),
      },
      {
        title: 'Visit',
        cell: (stop) => against(stop.actualVisitDuration, stop.plannedVisitDuration, (span) => duration(millis(span))),
      },
    ];
    return dialog(
      `Account of ${van}`,
      close,
      problemNotice(failure) ??
        (route
          ? [waterfall(route, scale), pagedTable(columns, route.stops ?? [], STOPS_PER_PAGE)]
          : note('Working it out…')),
      actions(button('Close', close)),
    );
  },
);

/** @type {(actual: string | undefined, planned: string | undefined, format: (value: string) => string) => Child} */
const against = (actual, planned, format) => [
  actual ? format(actual) : '–',
  planned && h.small(`plan ${format(planned)}`),
];
