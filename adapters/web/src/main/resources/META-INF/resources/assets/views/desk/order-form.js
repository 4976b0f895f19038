import { blankSheet, faultsIn, patchOf, textsOf, visitsOf } from '../../desk/order-texts.js';
import { fieldOf } from '../../desk/spelling.js';
import { adding, changing } from '../../desk/steps.js';
import { useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { least } from '../../lib/lists.js';
import { loadName } from '../../lib/names.js';
import { useAction, useFields, useLoaded } from '../../lib/state.js';
import { date, zone, zoneTitle } from '../../lib/time.js';
import { dialog } from '../dialog.js';
import { actions, button, dropdown, field, note, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';

/** @import { Subject } from '../../desk/order-texts.js' */

/** @type {Choices} */
const KINDS = [
  ['delivery', 'Delivery'],
  ['pickup', 'Pickup'],
  ['pickup delivery', 'Pickup and delivery'],
];

const BOUND_NAMES = {
  startTime: 'Not before',
  softStartTime: 'Best from',
  softEndTime: 'Best by',
  endTime: 'Not after',
};

/**
 * Adds an order, or changes one.
 * @param {Hands} hands
 * @param {number} [shipmentIndex]
 */
export function openOrderForm({ desk, open }, shipmentIndex, picture = desk.picture) {
  open((close) => formDialog({ desk, picture, shipmentIndex, close }));
}

/** @typedef {{desk: Hands['desk'], picture: Picture, shipmentIndex?: number, close: () => void}} OrderForm */

const formDialog = h.component((/** @type {OrderForm} */ props) => {
  const { desk, picture, shipmentIndex, close } = props;
  const { value, failure } = useLoaded(
    async () => ({
      sheet: shipmentIndex === undefined ? undefined : await desk.ask('/ui/plans/{id}/order', picture, shipmentIndex),
    }),
    [],
  );
  const title = shipmentIndex === undefined ? 'Add an order' : `Change ${picture.names.order(shipmentIndex)}`;
  return (
    (value || failure !== undefined) &&
    dialog(title, close, problemNotice(failure, picture.names), value && orderForm({ ...props, stored: value.sheet }))
  );
});

const orderForm = h.component(
  (/** @type {OrderForm & {stored?: OrderSheet}} */ { desk, picture, shipmentIndex, stored, close }) => {
    const { choices, used } = picture.drawing;
    const [kind, setKind] = useState('delivery');
    const horizon = choices ?? picture.drawing;
    /** @type {Subject} */
    const subject = {
      sheet: stored ?? blankSheet({ hasPickup: kind.includes('pickup'), hasDelivery: kind.includes('delivery') }),
      isNew: !stored,
      loadTypes: [...new Set([...(choices?.loadTypes ?? []), ...Object.keys(stored?.demands ?? {})])],
      horizon,
      reference: used.length > 0 ? least(used, ({ start }) => start) : horizon.start,
    };
    const { texts, control } = useFields(() =>
      textsOf({ ...subject, sheet: stored ?? blankSheet({ hasPickup: true, hasDelivery: true }) }),
    );
    const [isChecked, setChecked] = useState(false);
    const { run, failure } = useAction();
    const faults = faultsIn(subject, texts);

    async function submit() {
      setChecked(true);
      if (Object.keys(faults).length > 0)
        return /** @type {HTMLElement | undefined} */ (document.getElementsByName(Object.keys(faults)[0])[0])?.focus();
      const patch = patchOf(subject, texts);
      if (shipmentIndex === undefined) await desk.work.take(() => adding(picture, patch));
      else if (Object.keys(patch).length > 0) await desk.work.take(() => changing(picture, shipmentIndex, patch));
      close();
    }

    /** @type {(label: string, name: string, placeholder?: string) => Child} */
    const text = (label, name, placeholder) => {
      const fault = isChecked ? faults[name] : undefined;
      return field(
        label,
        h.input({ ...control(name), placeholder, autocomplete: 'off', 'aria-invalid': Boolean(fault) }),
        fault,
      );
    };

    /** @param {ReturnType<typeof visitsOf>[number]} visit */
    function visitFields({ side, index, place, minutes, windows }) {
      const name =
        (side === 'pickups' ? 'Pickup' : 'Delivery') +
        (subject.sheet[side].length > 1 ? `, alternative ${index + 1}` : '');
      return h.fieldset(
        { key: place, class: 'stack' },
        h.legend(name),
        h.div(
          { class: 'fields top' },
          text('Latitude, longitude', place, '41.8827, -87.6233'),
          text('Minutes there', minutes),
        ),
        windows.map((bounds, i) =>
          h.div(
            { class: 'fields top' },
            bounds.map(({ bound, name: its }) => text(`${i > 0 ? 'Or: ' : ''}${BOUND_NAMES[bound]}`, its, 'Any time')),
          ),
        ),
      );
    }

    const allowed = (fieldOf(subject.sheet.shipment, 'allowedVehicleIndices') ?? []).map((/** @type {unknown} */ van) =>
      picture.names.van(Number(van)),
    );
    return scriptedForm(
      () => run(submit),
      h.div(
        { class: 'fields top' },
        text('Label', 'label'),
        !stored && field('Kind', dropdown({ value: kind, oninput: (event) => setKind(h.textOf(event)) }, KINDS)),
        text('Cost of skipping it', 'penalty', 'Mandatory'),
        subject.loadTypes.map((type) => text(loadName(type), `load.${type}`)),
      ),
      visitsOf(subject.sheet).map(visitFields),
      note(`Times are ${zoneTitle(zone())}, on ${date(subject.reference)} unless you type a date before them.`),
      allowed.length > 0 && note(`It is allowed only on ${allowed.join(', ')}.`),
      !stored && note('It starts among the skipped orders. Choose it there to see its best places.'),
      problemNotice(failure, picture.names),
      actions(button('Close', close), h.button({ class: 'primary' }, stored ? 'Change' : 'Add')),
    );
  },
);
