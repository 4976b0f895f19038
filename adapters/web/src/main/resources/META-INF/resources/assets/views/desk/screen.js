import { findCard } from '../../desk/cards.js';
import { planAddress, remember } from '../../lib/addresses.js';
import { solverCredit } from '../../lib/credit.js';
import { mayWriteIn } from '../../lib/fleets.js';
import { useEffect } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { planName } from '../../lib/names.js';
import { spanOf } from '../../lib/plans.js';
import { Problem } from '../../lib/problem.js';
import { useScene } from '../../lib/scene.js';
import { useEvery, useWatched } from '../../lib/state.js';
import { date } from '../../lib/time.js';
import { SECOND } from '../../lib/units.js';
import { statusBadge } from '../badges.js';
import { useDialog } from '../dialog.js';
import { useFileDrop } from '../drop-zone.js';
import { owningFleet } from '../fleets.js';
import { routeMap } from '../map/map.js';
import { button, buttonLink, muted, note, row } from '../parts.js';
import { successorNotice } from '../plan/superseding.js';
import { alertBox, problemNotice } from '../problem.js';
import { timeline } from '../timeline/timeline.js';
import { pageZone } from '../zones.js';
import { board } from './board.js';
import { changeList } from './changes.js';
import { needList } from './needs.js';
import { openOrder } from './order-dialog.js';
import { openOrderForm } from './order-form.js';
import { openPeople } from './people-dialog.js';
import { openVan } from './van-dialog.js';

/** @import { Desk } from '../../desk/desk.js' */

const CLOCK_TICK = 15 * SECOND;

/** One screen for the day: what needs a person, over the vans, the map and the timeline. */
export const deskScreen = h.component(
  (/** @type {{desk: Desk, access: Api.Fleets, firstOrder?: number}} */ { desk, access, firstOrder }) => {
    useWatched(desk);
    const { plan, picture, day, work } = desk;
    const scene = useScene(picture.drawing, picture.violations);
    const { open, shown } = useDialog();
    const mayWrite = mayWriteIn(access, plan.fleet) && !plan.supersededBy && !day.isDeleted;
    /** @type {Hands} */
    const hands = { desk, open, mayEdit: mayWrite && plan.hasRequest, mayReport: mayWrite && plan.status === 'ACTIVE' };

    useFileDrop(([file]) => mayWrite && file && openPeople(hands, file));

    const showNow = () =>
      scene.playhead.moveTo(
        Date.now() > desk.picture.drawing.start && Date.now() < desk.picture.drawing.end ? Date.now() : undefined,
      );
    useEvery(CLOCK_TICK, showNow);
    useEffect(() => {
      const leaving = new AbortController();
      addEventListener('beforeunload', (event) => work.steps.length > 0 && event.preventDefault(), {
        signal: leaving.signal,
      });
      day.follow(leaving.signal);
      showNow();
      if (firstOrder !== undefined && findCard(`${firstOrder}`, picture.drawing)) {
        scene.chooseStop(`${firstOrder}`);
        openOrder(hands, firstOrder);
        remember({ order: undefined });
      }
      return () => leaving.abort();
    }, []);

    if (day.isDeleted)
      return [
        h.h1(planName(plan)),
        alertBox(h.p('This plan has been deleted.')),
        h.p(h.a({ href: '/' }, 'Back to the plans')),
      ];

    /**
     * @param {Route} route
     * @param {number} [stop]
     */
    const openChosen = (route, stop) =>
      stop === undefined ? openVan(hands, route.vehicleIndex) : openOrder(hands, route.stops[stop].shipmentIndex);
    const isDrawn = picture.drawing.used.length > 0;
    return h.div(
      { class: 'desk' },
      heading(hands, access, mayWrite),
      h.div({ class: 'stack alerts' }, notices(hands, access)),
      needList({ hands, scene }),
      (hands.mayEdit || work.steps.length > 0) && changeList({ hands, scene }),
      board({ hands, scene }),
      isDrawn && routeMap(scene),
      isDrawn &&
        timeline({ scene, open: openChosen, title: picture.isFollowed ? 'Actual against planned' : 'Timeline' }),
      shown,
    );
  },
);

/**
 * @param {Hands} hands
 * @param {Api.Fleets} access
 * @param {boolean} mayWrite
 */
function heading(hands, access, mayWrite) {
  const { plan, picture } = hands.desk;
  const span = spanOf(plan);
  return h.div(
    { class: 'heading' },
    row(
      h.h1(planName(plan)),
      span && muted(date(span.start)),
      h.span(
        { class: 'row muted' },
        pageZone(picture.drawing),
        owningFleet(access, plan.fleet),
        statusBadge(plan.status),
        solverCredit(picture.drawing.source),
      ),
    ),
    row(
      hands.mayEdit && button('Add an order', () => openOrderForm(hands)),
      mayWrite && button('Details and links', () => openPeople(hands)),
      buttonLink(planAddress(plan.id), 'Plan and history'),
    ),
  );
}

/**
 * @param {Hands} hands
 * @param {Api.Fleets} access
 */
function notices({ desk: { plan, day, work, failure, picture } }, access) {
  const isLost = failure instanceof Problem && failure.isUndecided && work.undecided;
  return [
    day.isStale &&
      h.p({ class: 'notice', role: 'status' }, "The service can't be reached, so this may be out of date."),
    plan.supersededBy && successorNotice({ plan, mayWrite: mayWriteIn(access, plan.fleet) }),
    plan.supersededBy &&
      work.steps.length > 0 &&
      alertBox(h.p('Your changes are not saved: make them again in that plan.')),
    !plan.hasRequest &&
      note("This plan came without its request, so its windows aren't watched and it can't be edited."),
    !plan.supersededBy && !isLost && problemNotice(failure, picture.names),
  ];
}
