import { get, send } from '../../lib/api.js';
import { useRef, useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { useAction, useLoaded } from '../../lib/state.js';
import { when } from '../../lib/time.js';
import { dialog } from '../dialog.js';
import { actions, button, classes, field, note } from '../parts.js';
import { problemNotice } from '../problem.js';

/** A van has one link. Only its digest is stored, so showing it again means replacing it. */
export const linkDialog = h.component(
  (/** @type {{routeId: string, van: string, close: () => void}} */ { routeId: id, van, close }) => {
    const listed = useLoaded(() => get('/v1/routes/{id}/links', { id }), []);
    const [made, setMade] = useState(/** @type {Api.Link | undefined} */ (undefined));
    const { run, failure } = useAction();
    const links = listed.value?.links;

    /** @param {Api.Link} link */
    const revoke = (link) => send('delete', '/v1/routes/{id}/links/{linkId}', { id, linkId: link.id });

    async function replace() {
      const fresh = await send('post', '/v1/routes/{id}/links', { id });
      setMade(fresh);
      // Read again, as a try whose answer was lost has made one too.
      const all = await get('/v1/routes/{id}/links', { id });
      await Promise.all(all.links.filter((link) => link.id !== fresh.id).map(revoke));
    }

    /** @param {() => Promise<unknown>} change */
    const changing = (change) => () => run(() => change().finally(listed.reload));

    /** @param {Api.Link} link */
    const item = (link) =>
      h.li(
        { key: link.id, class: 'heading' },
        h.span(describe(link)),
        button(
          'Revoke',
          changing(() => revoke(link)),
        ),
      );

    return dialog(
      `Driver's link for ${van}`,
      close,
      made?.url &&
        links?.some((link) => link.id === made.id) && [
          copyField({ key: made.id, url: made.url }),
          note("Whoever has it sees this route's stops and can report on them. It is shown only this once."),
        ],
      links?.length === 0 ? note('This van has no link.') : h.ul({ class: 'stack' }, links?.map(item)),
      problemNotice(failure ?? listed.failure),
      actions(
        button('Close', close),
        links &&
          button(links.length === 0 ? 'Make a link' : 'Replace it with a new link', changing(replace), {
            class: classes({ primary: links.length === 0 }),
          }),
      ),
    );
  },
);

/** @param {Api.Link} link */
function describe({ createTime, useTime, expireTime, actor }) {
  /** @param {string} time */
  const at = (time) => when(Date.parse(time), Date.now());
  return `Made ${at(createTime)} by ${actor}, ${useTime ? `last used about ${at(useTime)}` : 'not used yet'}. It works until ${at(expireTime)}.`;
}

export const copyField = h.component((/** @type {{url: string}} */ { url }) => {
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  const [isCopied, setCopied] = useState(false);
  // Behind a proxy, the browser knows the service's address better than the service does.
  const { pathname, hash } = new URL(url);
  const value = location.origin + pathname + hash;

  function copy() {
    input.current?.select();
    navigator.clipboard?.writeText(value).then(
      () => setCopied(true),
      () => undefined,
    );
  }

  return h.div(
    { class: 'fields wide' },
    field('Link', h.input({ ref: input, readonly: true, value })),
    button(isCopied ? 'Copied' : 'Copy', copy, { class: 'primary' }),
  );
});
