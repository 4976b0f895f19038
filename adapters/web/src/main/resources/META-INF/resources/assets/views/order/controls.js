import { deskAddress } from '../../lib/addresses.js';
import { get, send } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { words } from '../../lib/names.js';
import { useAction, useFields } from '../../lib/state.js';
import { dialog, useDialog } from '../dialog.js';
import { recipientsLinkDialog } from '../link-dialog.js';
import { actions, button, field, note, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';

/** @typedef {{plan: Api.Plan, order: Api.Order, name: string, mayWrite: boolean, reload: () => Promise<void>}} OrderControls */

const CONTACT = /** @type {const} */ (['reference', 'name', 'address', 'phone', 'email', 'instructions']);

/** What can be done with an order apart from its plan. */
export const orderControls = h.component((/** @type {OrderControls} */ props) => {
  const { plan, order, name, mayWrite } = props;
  const { open, shown } = useDialog();
  const isOpen = mayWrite && !order.erased;
  return [
    button('Print a receipt', () => print()),
    isOpen &&
      !plan.supersededBy &&
      button('Change the details', () => open((close) => detailsDialog({ ...props, close }))),
    isOpen &&
      plan.status === 'ACTIVE' &&
      button("Recipient's link", () =>
        open((close) => recipientsLinkDialog({ planId: plan.id, shipmentIndex: order.shipmentIndex, name, close })),
      ),
    isOpen && button('Erase the person', () => open((close) => eraseDialog({ ...props, close }))),
    !plan.supersededBy &&
      h.a({ class: 'button primary', href: deskAddress(plan.id, order.shipmentIndex) }, 'Open on the desk'),
    shown,
  ];
});

const detailsDialog = h.component(
  (/** @type {OrderControls & {close: () => void}} */ { plan: { id }, order, name, reload, close }) => {
    const first = Object.fromEntries(CONTACT.map((part) => [part, order.details?.[part] ?? '']));
    const { texts, control } = useFields(first);
    const { run, failure } = useAction();

    async function save() {
      // A row replaces an order's details whole, so whatever wasn't typed over is taken from the newest.
      const { shipmentIndex, details } = await get('/v1/plans/{id}/orders/{shipmentIndex}', {
        id,
        shipmentIndex: order.shipmentIndex,
      });
      const typed = CONTACT.filter((part) => texts[part] !== first[part]).map((part) => [
        part,
        texts[part].trim() || undefined,
      ]);
      await send(
        'put',
        '/v1/plans/{id}/details',
        { id },
        { json: { details: [{ ...details, ...Object.fromEntries(typed), shipmentIndex }] } },
      );
      await reload();
      close();
    }

    const form = scriptedForm(
      () => run(save),
      h.div(
        { class: 'fields wide' },
        CONTACT.map((part) =>
          field(
            words(part),
            (part === 'address' || part === 'instructions' ? h.textarea : h.input)({
              ...control(part),
              autocomplete: 'off',
            }),
          ),
        ),
      ),
      problemNotice(failure),
      actions(button('Cancel', close), h.button({ class: 'primary' }, 'Save')),
    );
    return dialog(`Details of ${name}`, close, form);
  },
);

const eraseDialog = h.component(
  (/** @type {OrderControls & {close: () => void}} */ { plan, order: { shipmentIndex }, name, reload, close }) => {
    const { run, failure } = useAction();
    const erase = () =>
      send('post', '/v1/plans/{id}/orders/{shipmentIndex}/erase', { id: plan.id, shipmentIndex })
        .then(reload)
        .then(close);
    return dialog(
      `Erase the person of ${name}?`,
      close,
      h.p(
        "Its details, labels, notes, pictures and links go from every revision, and its place is blurred. Times, costs and counts stay. This can't be undone.",
      ),
      note(
        'It reaches the plans that this one replaced or was carried to. Search for the order first, to find it in drafts.',
      ),
      problemNotice(failure),
      actions(
        button('Keep it', close, { autofocus: true }),
        button('Erase for good', () => run(erase), { class: 'primary' }),
      ),
    );
  },
);
