import { get, send } from '../lib/api.js';
import { useRef, useState } from '../lib/hooks.js';
import * as h from '../lib/html.js';
import { useAction, useLoaded } from '../lib/state.js';
import { when } from '../lib/time.js';
import { dialog } from './dialog.js';
import { actions, button, classes, field, note } from './parts.js';
import { problemNotice } from './problem.js';

/** @typedef {{id: string, url?: string, expireTime: string, actor: string, createTime?: string, useTime?: string}} Link */

/**
 * @typedef {object} Links
 * @property {string} title
 * @property {string} opens what its holder can do
 * @property {() => Promise<{links: Link[]}>} list
 * @property {() => Promise<Link>} make
 * @property {(link: Link) => Promise<unknown>} revoke
 * @property {() => void} close
 */

/** @param {{routeId: string, van: string, close: () => void}} route */
export const driversLinkDialog = ({ routeId: id, van, close }) =>
  linkDialog({
    title: `Driver's link for ${van}`,
    opens: "sees this route's stops and can report on them",
    list: () => get('/v1/routes/{id}/links', { id }),
    make: () => send('post', '/v1/routes/{id}/links', { id }),
    revoke: (link) => send('delete', '/v1/routes/{id}/links/{linkId}', { id, linkId: link.id }),
    close,
  });

/** @param {{planId: string, shipmentIndex: number, name: string, close: () => void}} order */
export const recipientsLinkDialog = ({ planId: id, shipmentIndex, name, close }) =>
  linkDialog({
    title: `Recipient's link for ${name}`,
    opens: 'sees when this order comes, and its proof',
    list: () => get('/v1/plans/{id}/orders/{shipmentIndex}/links', { id, shipmentIndex }),
    make: () => send('post', '/v1/plans/{id}/orders/{shipmentIndex}/links', { id, shipmentIndex }),
    revoke: (link) =>
      send('delete', '/v1/plans/{id}/orders/{shipmentIndex}/links/{linkId}', { id, shipmentIndex, linkId: link.id }),
    close,
  });

/** Only a link's digest is stored, so showing it again means replacing it. */
const linkDialog = h.component((/** @type {Links} */ { title, opens, list, make, revoke, close }) => {
  const listed = useLoaded(list, []);
  const [made, setMade] = useState(/** @type {Link | undefined} */ (undefined));
  const { run, failure } = useAction();
  const links = listed.value?.links;

  async function replace() {
    const fresh = await make();
    setMade(fresh);
    // Read again, as a try whose answer was lost has made one too.
    const all = await list();
    await Promise.all(all.links.filter((link) => link.id !== fresh.id).map(revoke));
  }

  /** @param {() => Promise<unknown>} change */
  const changing = (change) => () => run(() => change().finally(listed.reload));

  /** @param {Link} link */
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
    title,
    close,
    made?.url &&
      links?.some((link) => link.id === made.id) && [
        copyField({ key: made.id, url: made.url }),
        note(`Whoever has it ${opens}. It is shown only this once.`),
      ],
    links?.length === 0 ? note('There is no link.') : h.ul({ class: 'stack' }, links?.map(item)),
    problemNotice(failure ?? listed.failure),
    actions(
      button('Close', close),
      links &&
        button(links.length === 0 ? 'Make a link' : 'Replace it with a new link', changing(replace), {
          class: classes({ primary: links.length === 0 }),
        }),
    ),
  );
});

/** @param {Link} link */
function describe({ createTime, useTime, expireTime, actor }) {
  /** @param {string} time */
  const at = (time) => when(Date.parse(time), Date.now());
  if (!createTime) return `Made by ${actor}. It works until ${at(expireTime)}.`;
  return `Made ${at(createTime)} by ${actor}, ${useTime ? `last used about ${at(useTime)}` : 'not used yet'}. It works until ${at(expireTime)}.`;
}

const copyField = h.component((/** @type {{url: string}} */ { url }) => {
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
