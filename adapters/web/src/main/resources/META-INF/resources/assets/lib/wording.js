// The API speaks to programs, of indices and fields. These say the same to a person.

import { costName } from './cost-names.js';
import { shipmentName, vehicleName } from './names.js';
import { when } from './time.js';
import { duration, millis } from './units.js';

// Each leaves what is quoted alone, as that is the user's own text.
const TIME = /"[^"]*"|(\d{4}-\d\d-\d\dT[\d:.]+Z)/g;
const SECONDS = /"[^"]*"|\{.*?\}|(-?\b[\d.]+s)\b/g;
const POSITION = /"[^"]*"|\{.*?\}|\b((?:[Vv]isit|[Tt]ransition|[Bb]reak) \d+)\b(?! (?:min|h|s)\b)/g;
const LOADS = /"[^"]*"|\{(.+?)\}/g;
const COST_KEY = /"[^"]*"|\b(model\.[a-z_.]*[a-z])/g;
const STATE = /"[^"]*"|\b(ARRIVED|SUCCEEDED|FAILED|SKIPPED|VISITED|CANCELLED|DONE|OPEN|PLANNED)\b/g;
const PLAN_ID = /"[^"]*"|\b([Pp]lan [0-9a-f-]{36})/g;
const SUBJECT = /\b([Ss]hipment|[Vv]ehicle) (\d+)(?: \("(.*?)"\))?|"[^"]*"/g;
const FIRST_SENTENCE = /^(?:Operation \d+: )?((?:\(".*?"\)|[^.]|\.(?! [A-Z]|$))*\.)/s;

/** @type {Record<string, string>} */
const NOUNS = { Visit: 'Stop', visit: 'stop', Transition: 'Leg', transition: 'leg' };

/** @type {Names} */
const NO_LABELS = {
  order: (shipmentIndex) => shipmentName({ shipmentIndex, label: '' }),
  van: (vehicleIndex) => vehicleName({ vehicleIndex, label: '' }),
};

/** @type {Partial<Record<Api.Finding['code'], (order: string, van: string) => string>>} */
const FINDINGS = {
  VEHICLE_NOT_ALLOWED: (order, van) => `${order} isn't allowed on ${van}.`,
  GOODS_ELSEWHERE: (order, van) => `${van} can't get the goods of ${order}. Have them fetched or handed over.`,
};

/** @type {Record<string, string>} */
const REFUSALS = {
  'not-found': 'There is no such plan, route or order. Check the address: it may have been deleted.',
  'stale-revision': 'Someone else has changed this since you opened it, so nothing was saved.',
  'not-active': "This plan isn't the active one for its day, so nothing was changed.",
  'no-request': 'This plan was stored without its request, which this needs.',
  'no-place': 'Every place for it would break a rule. Choose the van and the stop yourself to put it there anyway.',
  'key-reused': 'An earlier try was stored after all. Look at what is there before you send another.',
  'under-way': "Drivers have reports or links for this plan, so it can't become a draft.",
};

// What follows their first sentence is advice to a program.
const OF_THE_DAY = [
  'wrong-operation',
  'already-happened',
  'edit-conflict',
  'unknown-position',
  'impossible-report',
  'not-on-route',
];

/**
 * A finding with labels, the viewer's clock, readable durations, and stops counted from 1.
 * @param {PlacedFinding} finding
 */
export function plainMessage({ code, message, subject, route, stop, names = NO_LABELS }) {
  const own = FINDINGS[code];
  const order = subject?.shipmentIndex ?? route?.stops[stop ?? -1]?.shipmentIndex;
  if (own && route && order !== undefined) return own(names.order(order), vehicleName(route));
  return plain(message, names, route?.start ?? 0);
}

/**
 * Why the service refused a call.
 * @param {{type?: string, message: string}} problem
 * @param {Names} [names]
 */
export function refusalText({ type = '', message }, names = NO_LABELS) {
  if (Object.hasOwn(REFUSALS, type)) return REFUSALS[type];
  if (!OF_THE_DAY.includes(type)) return message;
  const cause = FIRST_SENTENCE.exec(message)?.[1] ?? message;
  if (/^\w+Position must/.test(cause)) return 'That route has no such place for it.';
  return plain(
    cause
      .replace(/^The request ignores (vehicle .*): it has been withdrawn\.$/s, '$1 has been withdrawn.')
      .replace(/^The request ignores (shipment .*?)(, or gives it no visit)?\.$/s, '$1 has been cancelled.'),
    names,
    Date.now(),
  );
}

/**
 * @param {string} message
 * @param {Names} names
 * @param {number} reference a time whose day goes without saying
 */
function plain(message, names, reference) {
  return message
    .replace(POSITION, (kept, position) => (position ? countedFromOne(position) : kept))
    .replace(SECONDS, (kept, seconds) => (seconds ? duration(millis(seconds)) : kept))
    .replace(TIME, (kept, time) => (time ? when(Date.parse(time), reference) : kept))
    .replace(COST_KEY, (kept, key) => (key ? `“${costName(key)}”` : kept))
    .replace(STATE, (kept, state) => (state ? (state === 'SUCCEEDED' ? 'done' : state.toLowerCase()) : kept))
    .replace(PLAN_ID, (kept, plan) => (plan ? 'another plan' : kept))
    .replace(LOADS, (kept, loads) => (loads ? loads.replace(/=(-?\d+)(,|$)/g, ': $1$2') : kept))
    .replace(SUBJECT, (kept, noun, index, label) => {
      if (!noun) return kept;
      return label ?? (noun.endsWith('hipment') ? names.order(Number(index)) : names.van(Number(index)));
    });
}

/**
 * "Visit 2" as "Stop 3".
 * @param {string} position
 */
function countedFromOne(position) {
  const [noun, index] = position.split(' ');
  return `${NOUNS[noun] ?? noun} ${Number(index) + 1}`;
}
