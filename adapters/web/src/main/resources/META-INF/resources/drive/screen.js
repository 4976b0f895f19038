import { solverCredit } from '../assets/lib/credit.js';
import * as h from '../assets/lib/html.js';
import { loadText, shipmentName, STOP_STATES } from '../assets/lib/names.js';
import { when } from '../assets/lib/time.js';
import { count, duration, millis } from '../assets/lib/units.js';
import { isSameStop } from './day.js';

const DIRECTIONS = 'https://www.google.com/maps/dir/?api=1';

/** @type {Record<string, string>} */
const DEEDS = {
  STARTED: 'Start',
  ARRIVED: 'Arrived',
  SUCCEEDED: 'Done',
  FAILED: 'Failed',
  SKIPPED: 'Skip',
  EXPECTED: 'Expected time',
  BREAK_STARTED: 'Start of break',
  BREAK_ENDED: 'End of break',
  ON_PLAN: 'On plan',
  ENDED: 'End of day',
};

/**
 * @param {Driver.Route} route
 * @param {Driver.Day} day
 * @param {Driver.Stop | undefined} shown
 * @param {Driver.Hands} hands
 */
export function screen(route, day, shown, hands) {
  const { last } = day;
  const button = (/** @type {string} */ text, /** @type {Driver.Report['kind']} */ kind, look = '') =>
    h.button({ id: kind, class: look, onclick: () => hands.report({ kind }) }, text);
  const [rest] = route.breaks;
  return [
    !day.hasStarted && button('Start the route', 'STARTED', 'large primary'),
    day.hasEnded
      ? h.p({ class: 'card' }, 'Your day has ended.')
      : shown
        ? stopCard(shown, day, hands)
        : [h.p({ class: 'card' }, 'No stop is left.'), button('End the day', 'ENDED', 'large primary')],
    last && h.button({ id: 'undo', onclick: () => hands.undo(last.id) }, `Undo: ${describe(last, route)}`),
    !day.hasEnded &&
      day.hasStarted &&
      h.div(
        { class: 'pair' },
        day.isResting
          ? button('End the break', 'BREAK_ENDED', 'primary')
          : button(rest?.startTime ? `Take the break (${at(rest.startTime)})` : 'Take a break', 'BREAK_STARTED'),
        shown && button('End the day', 'ENDED'),
      ),
    h.h2('All stops'),
    h.ol(day.stops.map((stop) => stopRow(stop, shown, hands))),
    solverCredit(route.source),
  ];
}

/**
 * Such as "Done, Order 4711".
 * @param {Driver.Report} report
 * @param {Driver.Route} route
 */
export function describe(report, route) {
  const stop = route.stops.find((each) => isSameStop(each, report));
  const name = stop ? nameOf(stop) : report.shipmentIndex !== undefined && `shipment ${report.shipmentIndex}`;
  return [DEEDS[report.outcome ?? report.kind], name].filter(Boolean).join(', ');
}

/**
 * @param {Driver.Stop} stop
 * @param {Driver.Day} day
 * @param {Driver.Hands} hands
 */
function stopCard(stop, day, hands) {
  const orders = [stop, ...(stop.others ?? [])];
  const keys = orders.map(({ shipmentIndex, isPickup }) => ({ shipmentIndex, isPickup }));
  const button = (/** @type {string} */ look, /** @type {Parameters<Driver.Hands['report']>[0]} */ report) => {
    const deed = report.outcome ?? report.kind;
    const disabled = deed === 'ARRIVED' && stop.state === 'ARRIVED';
    return h.button(
      {
        id: deed,
        class: `large ${look}`,
        disabled,
        onclick: () => keys.forEach((key) => hands.report({ ...report, ...key })),
      },
      DEEDS[deed],
    );
  };
  const collected = Object.entries(stop.collects ?? {}).map(([type, { amount }]) => [type, amount]);
  const amounts = Object.entries(stop.loadDemands).map(([type, { amount }]) => [
    type,
    String(BigInt(amount) - BigInt(stop.collects?.[type]?.amount ?? 0)).replace('-', ''),
  ]);
  const facts = {
    Expected: stop.expectedTime && at(stop.expectedTime),
    Window: stop.timeWindows.map(windowText).filter(Boolean).join(' or '),
    Late: stop.lateBy && `by ${duration(millis(stop.lateBy))}`,
    [stop.isPickup ? 'Load' : 'Unload']:
      orders.length > 1
        ? orders.map(nameOf).join(', ')
        : loadText(Object.fromEntries(amounts.filter(([, amount]) => amount !== '0'))),
    Collect: loadText(Object.fromEntries(collected.filter(([, amount]) => amount !== '0'))),
  };
  const way = directionsTo(stop);
  const left = day.stops.filter(({ state }) => state === 'OPEN').length;
  const standing = stop === day.next && stop.state === 'OPEN' ? 'Next' : STOP_STATES[stop.state];
  return h.section(
    { class: 'card', 'aria-label': 'Stop' },
    h.small(`${standing} · ${stop.isPickup ? 'Pickup' : 'Delivery'} · ${count(left, 'stop')} to go`),
    h.h2(titleOf(stop)),
    stop.visitLabel && h.p(stop.visitLabel),
    h.dl(Object.entries(facts).map(([name, value]) => value && [h.dt(name), h.dd(value)])),
    way && h.a({ class: 'button', href: way, target: '_blank', rel: 'noreferrer' }, 'Navigate'),
    h.div(
      { class: 'pair' },
      button('primary', { kind: 'ARRIVED' }),
      button('good', { kind: 'DEPARTED', outcome: 'SUCCEEDED' }),
      button('bad', { kind: 'DEPARTED', outcome: 'FAILED' }),
      button('', { kind: 'SKIPPED' }),
    ),
    h.label({ class: 'field' }, h.span('Note, sent with your next tap'), hands.note),
  );
}

/**
 * @param {Driver.Stop} stop
 * @param {Driver.Stop | undefined} shown
 * @param {Driver.Hands} hands
 */
function stopRow(stop, shown, hands) {
  const standing = stop.state === 'OPEN' && stop.expectedTime ? at(stop.expectedTime) : STOP_STATES[stop.state];
  return h.li(
    h.button(
      { class: stop.state.toLowerCase(), 'aria-current': stop === shown && 'step', onclick: () => hands.show(stop) },
      h.span(titleOf(stop), stop.isPickup && ' (pickup)'),
      h.span({ class: 'muted' }, standing),
    ),
  );
}

/** @param {Driver.Stop} stop */
function directionsTo({ location, placeId, visitLabel }) {
  const destination = location ? `${location.latitude},${location.longitude}` : visitLabel || 'Next stop';
  const query = new URLSearchParams({ destination, ...(placeId && { destination_place_id: placeId }) });
  return (location || placeId) && `${DIRECTIONS}&${query}`;
}

/** @param {Driver.Span} window */
function windowText({ startTime, endTime }) {
  if (startTime && endTime) return `${at(startTime)}–${at(endTime)}`;
  return startTime ? `from ${at(startTime)}` : endTime && `by ${at(endTime)}`;
}

/** @param {Driver.Stop} stop */
const nameOf = ({ shipmentLabel: label, shipmentIndex }) => shipmentName({ label, shipmentIndex });

/** @param {Driver.Stop} stop */
const titleOf = (stop) => (stop.others?.length ? `Fetch ${count(stop.others.length + 1, 'order')}` : nameOf(stop));

/** @param {string} time */
const at = (time) => when(Date.parse(time), Date.now());
