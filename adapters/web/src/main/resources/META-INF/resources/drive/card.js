import { callAddress } from '../assets/lib/addresses.js';
import * as h from '../assets/lib/html.js';
import { loadText, shipmentName, STOP_STATES } from '../assets/lib/names.js';
import { when, zones } from '../assets/lib/time.js';
import { count, duration, millis } from '../assets/lib/units.js';
import { isSameStop } from './day.js';

/** @import { Cab } from './cab.js' */
/** @import { View } from './screen.js' */

const DIRECTIONS = 'https://www.google.com/maps/dir/?api=1';

/**
 * @param {Cab} cab
 * @param {View} view
 * @param {Driver.Stop} stop
 */
export function stopCard(cab, view, stop) {
  const { day, route } = view;
  const isAgain = stop.state === 'FAILED' || stop.state === 'SKIPPED';
  const left = day.stops.filter(({ state }) => state === 'OPEN').length;
  const standing = stop === day.next && stop.state === 'OPEN' ? 'Next' : STOP_STATES[stop.state];
  const way = directionsTo(stop, route);
  const { name: person, address: place, phone, instructions } = stop.details ?? {};
  return h.section(
    { class: 'card', 'aria-label': 'Stop' },
    h.p({ class: 'standing' }, `${standing} · ${stop.isPickup ? 'Pickup' : 'Delivery'} · ${count(left, 'stop')} to go`),
    h.h2({ 'aria-live': 'polite' }, titleOf(stop)),
    person && h.p(h.b(person)),
    place && h.p(place),
    stop.visitLabel && stop.visitLabel !== place && h.p(stop.visitLabel),
    instructions && h.p({ class: 'instructions' }, instructions),
    isAgain && h.p(h.b('To try again, tap Arrived or Done.')),
    h.dl(Object.entries(factsOf(stop)).map(([name, value]) => value && [h.dt(name), h.dd(value)])),
    h.div(
      { class: 'pair' },
      way && h.a({ class: 'button', href: way, target: '_blank', rel: 'noreferrer' }, 'Navigate'),
      phone && h.a({ class: 'button', href: callAddress(phone) }, 'Call'),
      h.button({ onclick: () => cab.ask('PROOF') }, 'Proof'),
    ),
    noteField(cab, view, stop),
  );
}

/** @param {Driver.Stop} stop */
export const titleOf = (stop) =>
  stop.others?.length ? `Fetch ${count(stop.others.length + 1, 'order')}` : nameOf(stop);

/**
 * @param {Driver.Route} route
 * @param {Driver.Key} key
 */
export function stopNameIn({ stops }, key) {
  const stop = stops.find((each) => isSameStop(each, key));
  return stop && nameOf(stop);
}

/**
 * On the phone's own clock, which is the one that the driver sees.
 * @param {string} time
 */
export const phoneTime = (time) => when(Date.parse(time), Date.now(), zones[0]);

/**
 * @param {Cab} cab
 * @param {View} view
 * @param {Driver.Stop} stop
 */
export function noteField(cab, { typed: { note: value = '' } }, stop) {
  const oninput = (/** @type {Event} */ event) => cab.type({ note: h.textOf(event) });
  return h.label(
    { class: 'field' },
    h.span(`Note on ${titleOf(stop)}`),
    h.input({ value, oninput, maxlength: 1000, autocomplete: 'off' }),
  );
}

/** @param {Driver.Stop} stop */
function factsOf(stop) {
  const { loadDemands, collects = {}, others = [] } = stop;
  /** @param {[type: string, amount: bigint][]} amounts */
  const listed = (amounts) =>
    loadText(
      Object.fromEntries(
        amounts.filter(([, amount]) => amount !== 0n).map(([type, amount]) => [type, `${amount}`.replace('-', '')]),
      ),
    );
  const changingHands = Object.entries(loadDemands).map(
    ([type, { amount = 0 }]) =>
      /** @type {[string, bigint]} */ ([type, BigInt(amount) - BigInt(collects[type]?.amount ?? 0)]),
  );
  return {
    Expected: stop.expectedTime && phoneTime(stop.expectedTime),
    Window: stop.timeWindows.map(spanText).filter(Boolean).join(' or '),
    Promised: stop.slot && spanText(stop.slot),
    Reference: stop.details?.reference,
    Late: stop.lateBy && `by ${duration(millis(stop.lateBy))}`,
    [stop.isPickup ? 'Load' : 'Unload']:
      others.length > 0 ? [stop, ...others].map(nameOf).join(', ') : listed(changingHands),
    Collect: listed(Object.entries(collects).map(([type, { amount = 0 }]) => [type, BigInt(amount)])),
  };
}

/**
 * @param {Driver.Stop} stop
 * @param {Driver.Route} route
 */
function directionsTo({ location, placeId, visitLabel, details }, { travelMode = 'DRIVING' }) {
  const destination = location
    ? `${location.latitude},${location.longitude}`
    : details?.address || visitLabel || 'Next stop';
  const query = new URLSearchParams({
    destination,
    travelmode: travelMode === 'CYCLING' ? 'bicycling' : travelMode.toLowerCase(),
    ...(placeId && { destination_place_id: placeId }),
  });
  return (location || placeId || details?.address) && `${DIRECTIONS}&${query}`;
}

/** @param {Driver.Stop['timeWindows'][number]} window */
function spanText({ startTime, endTime }) {
  if (startTime && endTime) return `${phoneTime(startTime)}–${phoneTime(endTime)}`;
  return startTime ? `from ${phoneTime(startTime)}` : endTime && `by ${phoneTime(endTime)}`;
}

/** @param {Driver.Stop} stop */
const nameOf = ({ shipmentLabel: label, shipmentIndex }) => shipmentName({ label, shipmentIndex });
