import * as h from '../assets/lib/html.js';
import { clock, when, zoneOf, zoneTitle } from '../assets/lib/time.js';
import { count } from '../assets/lib/units.js';

const CLOSED = 'This link has expired or was withdrawn. Ask the sender for a new one.';
const OFFLINE = "This page can't be updated just now. It will try again.";

/** @type {Record<Api.Stage, string>} */
const HEADLINES = {
  UNASSIGNED: 'Not planned yet',
  PLANNED: 'Planned',
  OPEN: 'Expected',
  DONE: 'Done',
  FAILED: "It didn't work this time",
  NOT_ATTEMPTED: "We couldn't finish it today",
  UNCONFIRMED: 'Not confirmed yet',
  CANCELLED: 'Cancelled',
  CARRIED_OVER: 'Moved to another day',
};

/**
 * @param {Api.Tracking | undefined} order
 * @param {Map<string, string>} pictures
 * @param {'closed' | 'offline'} [trouble]
 */
export function trackingScreen(order, pictures, trouble) {
  return [
    order?.firmName && h.p({ class: 'firm' }, order.firmName),
    h.h1(order?.reference ? `Your order ${order.reference}` : 'Your order'),
    h.div({ role: 'alert' }, trouble && h.p({ class: 'trouble' }, trouble === 'closed' ? CLOSED : OFFLINE)),
    order &&
      h.section({ 'aria-live': 'polite', 'aria-label': 'Where it stands' }, standing(order), proof(order, pictures)),
    (order?.expectedTime || order?.proof) && h.small(`Times are ${zoneTitle(zoneOf(order))}.`),
  ];
}

/** @param {Api.Tracking} order */
function standing(order) {
  const { stage, expectedTime, stopsBefore, slot } = order;
  const isComing = stage === 'OPEN' || stage === 'PLANNED';
  return [
    h.h2({ class: stage.toLowerCase() }, HEADLINES[stage]),
    (stage === 'FAILED' || stage === 'NOT_ATTEMPTED') &&
      h.p('If it is planned again, this page will show the new time.'),
    expectedTime && h.p({ class: 'time' }, `About ${at(expectedTime, order)}`),
    stopsBefore !== undefined &&
      h.p(stopsBefore === 0 ? 'Yours is the next stop.' : `${count(stopsBefore, 'stop')} before yours.`),
    isComing &&
      slot &&
      h.p(`We promised ${at(slot.startTime, order)}–${clock(Date.parse(slot.endTime), zoneOf(order))}.`),
  ];
}

/**
 * @param {Api.Tracking} order
 * @param {Map<string, string>} pictures
 */
function proof(order, pictures) {
  const { time, recipient, attachments = [] } = order.proof ?? {};
  return [
    time && h.p({ class: 'time' }, at(time, order)),
    recipient && h.p(`Taken by ${recipient}.`),
    attachments.map(
      ({ kind, url }) => pictures.has(url) && h.img({ src: pictures.get(url), alt: `The ${kind.toLowerCase()}` }),
    ),
  ];
}

/**
 * @param {string} time
 * @param {Api.Tracking} order
 */
const at = (time, order) => when(Date.parse(time), Date.parse(order.now), zoneOf(order));
