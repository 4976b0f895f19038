import * as h from '../../lib/html.js';
import { fromWallClock, offset } from '../../lib/time.js';
import { MINUTE } from '../../lib/units.js';
import { actions, dropdown, field, note, openDialog, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';
import { orderName } from './steps.js';
import { fieldOf, keyOf } from './work.js';

/** @type {Order} */
const BLANK = { label: '', cancelled: false, demands: {}, pickups: [], deliveries: [] };

/** @type {Choices} */
const KINDS = [
  ['deliveries', 'Delivery'],
  ['pickups', 'Pickup'],
  ['pickups deliveries', 'Pickup and delivery'],
];

/**
 * Adds an order, or changes one. Only what was typed over is written, so that the order keeps its other fields.
 * @param {Desk} desk
 * @param {number} [shipmentIndex]
 */
export function openOrderForm(desk, shipmentIndex) {
  const { preview } = desk;
  const order = shipmentIndex === undefined ? BLANK : preview.orders[shipmentIndex];
  const label = h.input({ value: order.label, required: order === BLANK });
  const penalty = h.input({ type: 'number', min: 0, step: 'any', value: order.penalty, placeholder: 'Mandatory' });
  const types = [...new Set([...preview.vans.flatMap((van) => van.loadTypes), ...Object.keys(order.demands)])];
  const amounts = types.map((type) => h.input({ type: 'number', min: 0, value: order.demands[type] }));
  const visits = {
    pickups: visitFields('Pickup', order.pickups[0]),
    deliveries: visitFields('Delivery', order.deliveries[0]),
  };
  const kind = dropdown(
    { onchange: showKind },
    KINDS,
    ['pickups', 'deliveries'].filter((_, i) => [order.pickups, order.deliveries][i].length > 0).join(' '),
  );
  const outcome = h.div({ 'aria-live': 'polite' });

  function showKind() {
    Object.entries(visits).forEach(
      ([name, { element }]) => (element.hidden = element.disabled = !kind.value.includes(name)),
    );
  }

  /** @param {Api.Json} shipment */
  function filled(shipment) {
    if (isTypedOver(label)) set(shipment, 'label', label.value.trim());
    if (isTypedOver(penalty)) set(shipment, 'penaltyCost', penalty.value ? penalty.valueAsNumber : undefined);
    if (amounts.some(isTypedOver)) {
      set(
        shipment,
        'loadDemands',
        Object.fromEntries(
          types.flatMap((type, i) => (amounts[i].value ? [[type, { amount: amounts[i].value }]] : [])),
        ),
      );
    }
    for (const [name, { element, write }] of Object.entries(visits)) {
      const [first = {}, ...others] = fieldOf(shipment, name) ?? [];
      if (!element.disabled) set(shipment, name, [write(first), ...others]);
    }
    return shipment;
  }

  async function submit() {
    try {
      const index = shipmentIndex ?? preview.orders.length;
      const shipment = filled(shipmentIndex === undefined ? {} : await desk.work.shipment(index));
      /** @type {Step} */
      const step =
        shipmentIndex === undefined
          ? { text: `Add ${label.value}`, operations: [{ op: 'add', shipment }] }
          : { text: `Change ${orderName(preview, index)}`, operations: [{ op: 'update', shipmentIndex, shipment }] };
      // Tried here first, so that a refusal leaves the form as it was typed.
      await desk.work.preview(step);
      dialog.close();
      await desk.take(step, `order-${index}`);
    } catch (failure) {
      h.fill(outcome, problemNotice(failure));
    }
  }

  showKind();
  const dialog = openDialog(
    order === BLANK ? 'Add an order' : `Change ${order.label || 'the order'}`,
    scriptedForm(
      submit,
      h.div(
        { class: 'fields' },
        field('Label', label),
        order === BLANK && field('Kind', kind),
        field('Cost of skipping it', penalty),
        types.map((type, i) => field(type, amounts[i])),
      ),
      Object.values(visits).map(({ element }) => element),
      order === BLANK && note('It starts among the skipped orders. Choose it there to see its best places.'),
      outcome,
      actions(
        h.button({ type: 'button', onclick: () => dialog.close() }, 'Close'),
        h.button({ class: 'primary' }, order === BLANK ? 'Add' : 'Change'),
      ),
    ),
  );
}

/**
 * The first of the order's pickups or deliveries, with its first time window.
 * @param {string} title
 * @param {Asked} [asked]
 */
function visitFields(title, asked) {
  const place = h.input({
    value: asked?.place?.join(', '),
    required: !asked,
    placeholder: '41.8827, -87.6233',
    pattern: '\\s*-?[\\d.]+\\s*,\\s*-?[\\d.]+\\s*',
  });
  const minutes = h.input({
    type: 'number',
    min: 0,
    step: 'any',
    value: asked ? asked.duration / MINUTE : 5,
    required: true,
  });
  const bounds = { startTime: timeInput(asked?.windows[0]?.startTime), endTime: timeInput(asked?.windows[0]?.endTime) };

  /** @param {Api.Json} visit */
  function write(visit) {
    if (isTypedOver(place) && place.value) {
      const [latitude, longitude] = place.value.split(',').map(Number);
      ['arrivalWaypoint', 'departureWaypoint', 'departureLocation'].forEach((name) => set(visit, name, undefined));
      set(visit, 'arrivalLocation', { latitude, longitude });
    }
    if (!asked || isTypedOver(minutes)) set(visit, 'duration', `${Math.round(minutes.valueAsNumber * 60)}s`);
    for (const [name, input] of Object.entries(bounds).filter(([, typed]) => isTypedOver(typed))) {
      const [window = {}, ...later] = fieldOf(visit, 'timeWindows') ?? [];
      set(window, name, input.value ? new Date(fromWallClock(input.valueAsNumber)) : undefined);
      set(visit, 'timeWindows', [window, ...later]);
    }
    return visit;
  }

  const fields = [
    field('Latitude, longitude', place),
    field('Minutes there', minutes),
    field('Not before', bounds.startTime),
    field('Not after', bounds.endTime),
  ];
  return { element: h.fieldset(h.legend(title), h.div({ class: 'fields' }, fields)), write };
}

/** @param {number} [time] */
function timeInput(time) {
  return h.input({ type: 'datetime-local', value: time && new Date(time + offset(time)).toISOString().slice(0, 16) });
}

/** @param {HTMLInputElement} input */
const isTypedOver = (input) => input.value !== input.defaultValue;

/**
 * Sets a field under the spelling that it has. C# says in a flag beside it whether a zero counts.
 * @param {Api.Json} object
 * @param {string} name
 * @param {unknown} value
 */
function set(object, name, value) {
  object[keyOf(object, name)] = value;
  delete object[keyOf(object, `has${name}`)];
}
