import { send } from '../../lib/api.js';
import { useLayoutEffect, useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { newId } from '../../lib/ids.js';
import { planName } from '../../lib/names.js';
import { useAction, useFields } from '../../lib/state.js';
import { count, duration, MINUTE, number } from '../../lib/units.js';
import { dialog } from '../dialog.js';
import { filePicker } from '../drop-zone.js';
import { actions, button, dropdown, field, note, row } from '../parts.js';
import { problemNotice } from '../problem.js';

/** @type {Choices} */
const WIDTHS = [30, 60, 120, 180, 240].map((minutes) => [minutes * 60, duration(minutes * MINUTE)]);
const COLUMNS =
  'A CSV or JSON file, with the column shipmentLabel, and any of reference, name, address, phone, instructions and requires.';

/**
 * Whom the plan's orders are for, what they are promised, and everybody's links.
 * @param {Hands} hands
 * @param {File} [file] of details, to set at once
 */
export function openPeople({ desk, open }, file) {
  // Another file starts the dialog afresh.
  const key = newId();
  open((close) => peopleDialog({ key, plan: desk.plan, file, close }));
}

const peopleDialog = h.component(
  (/** @type {{plan: Api.Plan, file?: File, close: () => void}} */ { plan: { id, status, name }, file, close }) => {
    const { texts, control } = useFields({ width: '3600' });
    const [said, setSaid] = useState('');
    const { run, isBusy, failure } = useAction();

    /** @param {() => Promise<string>} work resolves to what it did */
    const attempt = (work) => run(() => (setSaid(''), work().then(setSaid)));

    /** @param {File} files */
    async function setDetails(files) {
      const { orderCount, changedCount, attributes } = await send('put', '/v1/plans/{id}/details', { id }, { files });
      const others =
        attributes.length > 0
          ? ` These columns are kept only as attributes, which drivers don't see: ${attributes.join(', ')}. To change that, rename them.`
          : '';
      return `${files.name} has the details of ${count(orderCount, 'order')}. ${number(changedCount)} changed.${others}`;
    }

    async function promise() {
      const { promises } = await send(
        'post',
        '/v1/plans/{id}/promises',
        { id },
        { json: { width: `${texts.width}s` } },
      );
      return `${count(promises.length, 'order')} got a slot.`;
    }

    /** @param {'drivers' | 'recipients'} whom */
    async function downloadLinks(whom) {
      const csv = /** @type {unknown} */ (
        await send('post', '/v1/plans/{id}/links', { id, for: whom, format: 'csv' }, { isFile: true })
      );
      const href = URL.createObjectURL(/** @type {Blob} */ (csv));
      h.toElement(h.a({ href, download: `${planName({ id, name })} - links for ${whom}.csv` })).click();
      return `The file has new links for the ${whom}. They are shown only this once.`;
    }

    useLayoutEffect(() => void (file && attempt(() => setDetails(file))), []);
    return dialog(
      'Details, promises and links',
      close,
      filePicker({
        title: "Drop the orders' details here, or choose a file",
        caption: COLUMNS,
        take: ([chosen]) => chosen && attempt(() => setDetails(chosen)),
      }),
      h.div(
        { class: 'fields' },
        field('Promise each open order a slot of', dropdown(control('width'), WIDTHS)),
        button('Promise', () => attempt(promise)),
      ),
      status === 'ACTIVE' &&
        row(
          button('Make links for all recipients', () => attempt(() => downloadLinks('recipients'))),
          button('Make links for all drivers', () => attempt(() => downloadLinks('drivers'))),
        ),
      h.div(
        { 'aria-live': 'polite' },
        isBusy ? note('Working…') : (problemNotice(failure) ?? (said && h.p({ class: 'notice' }, said))),
      ),
      actions(button('Close', close, { autofocus: true })),
    );
  },
);
