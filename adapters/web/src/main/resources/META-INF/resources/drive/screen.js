import { solverCredit } from '../assets/lib/credit.js';
import * as h from '../assets/lib/html.js';
import { reportedKey, reportName, STOP_STATES } from '../assets/lib/names.js';
import { phoneTime, stopCard, stopNameIn, titleOf } from './card.js';
import { driverNotices, signalStatus } from './notices.js';
import { questionCard } from './questions.js';
import { thumbButtons } from './thumb.js';

/** @import { Cab } from './cab.js' */
/** @typedef {NonNullable<Cab['view']>} View */

/**
 * @param {Cab} cab
 * @param {View | undefined} view
 * @param {{isFull: boolean, isSettling: boolean}} phone
 */
export function driverScreen(cab, view, { isFull, isSettling }) {
  const hasStops = view && view.route.superseded !== 'NO_VEHICLE';
  // They stay enabled, so that the keyboard's focus stays on them.
  const guard = {
    'aria-disabled': isSettling,
    onClickCapture: (/** @type {Event} */ tap) => isSettling && tap.stopPropagation(),
  };
  return [
    h.div({ class: 'top' }, h.h1(view?.route.vehicleLabel || 'Your route'), signalStatus(cab)),
    driverNotices(cab, isFull),
    hasStops &&
      h.div({ ...guard, class: 'body' }, upper(cab, view), h.div({ class: 'thumb' }, thumbButtons(cab, view))),
  ];
}

/**
 * @param {Cab} cab
 * @param {View} view
 */
function upper(cab, view) {
  const { route, day, shown, changes, question } = view;
  if (question) return questionCard(cab, view);
  const [rest] = route.breaks;
  const [last] = day.lastTap;
  const undone = last && [reportName(last), stopNameIn(route, last)].filter(Boolean).join(', ');
  return [
    h.div(
      { role: 'alert' },
      changes.length > 0 &&
        h.section(
          { class: 'card news' },
          h.h2('Your route has changed'),
          changes.map((change) => h.p(change)),
        ),
    ),
    !day.hasStarted && h.button({ class: 'large primary', onclick: () => cab.reportVan('STARTED') }, 'Start the route'),
    day.hasEnded
      ? h.p({ class: 'card' }, 'Your day has ended.')
      : shown
        ? stopCard(cab, view, shown)
        : !day.next && h.p({ class: 'card' }, 'No stop is left.'),
    undone && h.button({ onclick: () => cab.undo() }, `Undo: ${undone}`),
    !day.hasEnded &&
      day.hasStarted &&
      h.div(
        { class: 'pair' },
        !day.isResting &&
          h.button(
            { onclick: () => cab.reportVan('BREAK_STARTED') },
            rest?.startTime ? `Take the break (${phoneTime(rest.startTime)})` : 'Take a break',
          ),
        day.next && h.button({ onclick: () => cab.ask('ENDED') }, 'End the day'),
      ),
    h.h2('All stops'),
    h.ol(day.stops.map((stop) => stopRow(cab, stop, stop === shown))),
    solverCredit(route.source),
  ];
}

/**
 * @param {Cab} cab
 * @param {Driver.Stop} stop
 * @param {boolean} isShown
 */
function stopRow(cab, stop, isShown) {
  const standing = stop.state === 'OPEN' && stop.expectedTime ? phoneTime(stop.expectedTime) : STOP_STATES[stop.state];
  return h.li(
    { key: reportedKey(stop) },
    h.button(
      { class: stop.state.toLowerCase(), 'aria-current': isShown ? 'step' : undefined, onclick: () => cab.show(stop) },
      h.span(titleOf(stop), stop.isPickup && ' (pickup)', stop.details?.name && h.small(stop.details.name)),
      h.span(standing),
    ),
  );
}
