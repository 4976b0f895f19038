// An order as the texts of its form: what they start as, what is wrong with them, and the patch that they make.

import { period } from '../lib/time.js';
import { TIME_ADVICE, timeAsTyped, typedTime } from '../lib/typed-time.js';
import { MINUTE } from '../lib/units.js';
import { fieldOf, withField } from './spelling.js';

export const SIDES = /** @type {const} */ (['pickups', 'deliveries']);

/** In the order that their times must keep. */
export const BOUNDS = /** @type {const} */ (['startTime', 'softStartTime', 'softEndTime', 'endTime']);

const SOFT_PRICES = { softStartTime: 'costPerHourBeforeSoftStartTime', softEndTime: 'costPerHourAfterSoftEndTime' };
const PLACE = /^\(?\s*([-−]?\d+(?:\.\d+)?)\s*[,; \t]\s*([-−]?\d+(?:\.\d+)?)\s*\)?$/;
const AMOUNT = /^\d+([.,]\d{1,2}|\.\d+)?$/;

/** @typedef {Record<string, string>} Texts */

/**
 * What a form is about.
 * @typedef {object} Subject
 * @property {OrderSheet} sheet
 * @property {boolean} isNew
 * @property {string[]} loadTypes
 * @property {Span} horizon the times between which the plan lets anything happen
 * @property {number} reference a time whose day goes without saying
 */

/**
 * @param {{hasPickup: boolean, hasDelivery: boolean}} sides
 * @returns {OrderSheet}
 */
export function blankSheet({ hasPickup, hasDelivery }) {
  const asked = { matrixTags: [], duration: 5 * MINUTE, windows: [] };
  return {
    label: '',
    demands: {},
    pickups: hasPickup ? [asked] : [],
    deliveries: hasDelivery ? [asked] : [],
    shipment: {},
  };
}

/**
 * Each pickup and delivery, with the names of its fields. One with no window gets the fields of one.
 * @param {OrderSheet} sheet
 */
export function visitsOf(sheet) {
  return SIDES.flatMap((side) =>
    sheet[side].map((asked, index) => {
      const name = `${side}.${index}`;
      const windows = (asked.windows.length > 0 ? asked.windows : [{}]).map((/** @type {TimeWindow} */ window, i) =>
        BOUNDS.filter((bound) => !(bound in SOFT_PRICES) || bound in window).map((bound) => ({
          bound,
          name: `${name}.${i}.${bound}`,
          time: window[bound],
        })),
      );
      return { side, index, asked, place: `${name}.place`, minutes: `${name}.minutes`, windows };
    }),
  );
}

/**
 * @param {Subject} subject
 * @returns {Texts}
 */
export function textsOf({ sheet, loadTypes, reference }) {
  return Object.fromEntries([
    ['label', sheet.label],
    ['penalty', `${sheet.penalty ?? ''}`],
    ...loadTypes.map((type) => [`load.${type}`, sheet.demands[type] ?? '']),
    ...visitsOf(sheet).flatMap(({ asked, place, minutes, windows }) => [
      [place, asked.place?.join(', ') ?? ''],
      [minutes, `${Math.round((100 * asked.duration) / MINUTE) / 100}`],
      ...windows.flat().map(({ name, time }) => [name, timeAsTyped(time, reference)]),
    ]),
  ]);
}

/**
 * What is wrong, by the name of its field. A text that wasn't typed over is never at fault on its own.
 * @param {Subject} subject
 * @param {Texts} texts
 * @returns {Texts}
 */
export function faultsIn(subject, texts) {
  const isTyped = typedOver(subject, texts);
  /** @type {Texts} */
  const faults = {};
  /** @type {(name: string, isWrong: boolean, fault: string) => unknown} */
  const check = (name, isWrong, fault) => isTyped(name) && isWrong && (faults[name] ??= fault);

  check('label', !texts.label.trim(), 'Give the order a label.');
  check(
    'penalty',
    texts.penalty.trim() !== '' && !(amountIn(texts.penalty) > 0),
    'Type a cost above 0, such as 250, or nothing.',
  );
  for (const type of subject.loadTypes)
    check(`load.${type}`, !/^\d{0,18}$/.test(texts[`load.${type}`].trim()), 'Type a whole number.');
  for (const { place, minutes, windows } of visitsOf(subject.sheet)) {
    check(place, !placeIn(texts[place]), 'Type a latitude and a longitude, such as 41.8827, -87.6233.');
    check(minutes, !(amountIn(texts[minutes]) >= 0), 'Type a number of minutes.');
    const given = windows.flat().filter(({ name }) => texts[name].trim());
    const times = given.map(({ name, time }) =>
      isTyped(name) ? typedTime(texts[name], subject.reference) : (time ?? NaN),
    );
    given.forEach(({ name }, i) => {
      const { start, end } = subject.horizon;
      check(name, Number.isNaN(times[i]), TIME_ADVICE);
      check(name, times[i] < start || times[i] > end, `The plan covers only ${period(subject.horizon)}.`);
      check(name, times[i] < times[i - 1], `This must not be before ${texts[given[i - 1]?.name]}.`);
      check(
        name,
        times[i] > times[i + 1] && !isTyped(given[i + 1].name),
        `This must not be after ${texts[given[i + 1]?.name]}.`,
      );
    });
  }
  return faults;
}

/**
 * Only what was typed over, as a JSON merge patch. For a new order, that is all of it.
 * @param {Subject} subject
 * @param {Texts} texts which have no fault
 * @returns {Api.Json}
 */
export function patchOf(subject, texts) {
  const isTyped = typedOver(subject, texts);
  const absent = subject.isNew ? undefined : null;
  /** @type {Api.Json} */
  const patch = {};
  if (isTyped('label')) patch.label = texts.label.trim();
  if (isTyped('penalty')) patch.penaltyCost = texts.penalty.trim() ? amountIn(texts.penalty) : absent;
  for (const type of subject.loadTypes.filter((each) => isTyped(`load.${each}`))) {
    const amount = texts[`load.${type}`].trim();
    patch.loadDemands = { ...patch.loadDemands, [type]: amount ? { amount } : absent };
  }
  for (const visit of visitsOf(subject.sheet)) {
    if (![visit.place, visit.minutes, ...visit.windows.flat().map(({ name }) => name)].some(isTyped)) continue;
    const list = (patch[visit.side] ??= [...(fieldOf(subject.sheet.shipment, visit.side) ?? [])]);
    list[visit.index] = changedVisit(list[visit.index] ?? {}, visit, texts, isTyped, subject.reference);
  }
  return patch;
}

/**
 * @param {Api.Json} json
 * @param {ReturnType<typeof visitsOf>[number]} visit
 * @param {Texts} texts
 * @param {(name: string) => boolean} isTyped
 * @param {number} reference
 */
function changedVisit(json, { asked, place, minutes, windows }, texts, isTyped, reference) {
  /** @type {Api.Json} */
  const fields = {};
  if (isTyped(place)) {
    Object.assign(fields, {
      arrivalLocation: placeIn(texts[place]),
      arrivalWaypoint: undefined,
      departureWaypoint: undefined,
      departureLocation: undefined,
    });
    // A matrix would go on giving the travel to the old place.
    fields.tags = fieldOf(json, 'tags')?.filter((/** @type {string} */ tag) => !asked.matrixTags.includes(tag));
  }
  if (isTyped(minutes)) fields.duration = `${Math.round(amountIn(texts[minutes]) * 60)}s`;
  if (windows.flat().some(({ name }) => isTyped(name))) {
    fields.timeWindows = windows.flatMap((bounds, i) => {
      if (bounds.every(({ name }) => !texts[name].trim())) return [];
      let window = fieldOf(json, 'timeWindows')?.[i] ?? {};
      for (const { bound, name } of bounds.filter((each) => isTyped(each.name))) {
        const time = texts[name].trim() ? new Date(typedTime(texts[name], reference)).toISOString() : undefined;
        window = withField(window, bound, time);
        if (!time && bound in SOFT_PRICES)
          window = withField(window, SOFT_PRICES[/** @type {keyof typeof SOFT_PRICES} */ (bound)], undefined);
      }
      return window;
    });
  }
  return Object.entries(fields).reduce((changed, [name, value]) => withField(changed, name, value), json);
}

/**
 * @param {Subject} subject
 * @param {Texts} texts
 */
function typedOver(subject, texts) {
  const first = textsOf(subject);
  return (/** @type {string} */ name) => subject.isNew || texts[name] !== first[name];
}

/** @param {string} text with a decimal point or comma. "1,000" could be either, and so is no amount. */
const amountIn = (text) => (AMOUNT.test(text.trim()) ? Number(text.replace(',', '.')) : NaN);

/** @param {string} text */
function placeIn(text) {
  const [latitude, longitude] = (PLACE.exec(text.trim())?.slice(1) ?? []).map((part) => Number(part.replace('−', '-')));
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}
