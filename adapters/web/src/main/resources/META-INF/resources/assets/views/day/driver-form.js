import { callAddress } from '../../lib/addresses.js';
import { get, send } from '../../lib/api.js';
import { useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { useAction, useLoaded } from '../../lib/state.js';
import { field, row, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';

/** Who drives a route. */
export const driverForm = h.component(
  (/** @type {{routeId: string, mayWrite: boolean}} */ { routeId: id, mayWrite }) => {
    const { value: driver, reload } = useLoaded(() => get('/v1/routes/{id}/driver', { id }), [id]);
    const [typed, setTyped] = useState(/** @type {{name?: string, phone?: string} | undefined} */ (undefined));
    const { run, failure } = useAction();
    if (!driver) return null;
    const call = driver.phone && h.a({ class: 'button', href: callAddress(driver.phone) }, 'Call');
    if (!mayWrite) return (driver.name || call) && row(driver.name, call);

    const json = { ...driver, ...typed };
    const save = () => send('put', '/v1/routes/{id}/driver', { id }, { json }).then(reload);
    /** @type {(label: string, name: 'name' | 'phone') => Child} */
    const text = (label, name) =>
      field(
        label,
        h.input({
          value: json[name] ?? '',
          autocomplete: 'off',
          oninput: (event) => setTyped({ ...typed, [name]: h.textOf(event) }),
        }),
      );
    const isSaved =
      (json.name ?? '').trim() === (driver.name ?? '') && (json.phone ?? '').trim() === (driver.phone ?? '');
    return scriptedForm(
      () => run(save),
      h.div(
        { class: 'fields' },
        text('Driver', 'name'),
        text("Driver's phone", 'phone'),
        h.button({ 'aria-disabled': isSaved }, 'Keep'),
        call,
      ),
      problemNotice(failure),
    );
  },
);
