import * as h from '../assets/lib/html.js';
import { SECOND } from '../assets/lib/units.js';
import { trackingScreen } from './screen.js';

const REFRESH = 30 * SECOND;

const main = h.existing('main');
const headers = { Authorization: `Bearer ${location.hash.slice(1)}` };

/** @type {Api.Tracking | undefined} */
let order;

/**
 * By their own addresses, which open only with the token.
 * @type {Map<string, string>}
 */
const pictures = new Map();

async function update() {
  /** @type {'closed' | 'offline' | undefined} */
  let trouble;
  try {
    const reply = await fetch('/v1/tracking', { headers, cache: 'no-store' });
    if (reply.ok) order = await reply.json();
    else trouble = [401, 403, 404].includes(reply.status) ? 'closed' : 'offline';
    if (trouble === 'closed') order = undefined;
    await Promise.all((order?.proof?.attachments ?? []).map(({ url }) => pictures.has(url) || fetchPicture(url)));
  } catch {
    trouble = 'offline';
  }
  document.title = ['Your order', order?.firmName].filter(Boolean).join(' · ');
  h.render(trackingScreen(order, pictures, trouble), main);
  main.setAttribute('aria-busy', 'false');
}

/** @param {string} url */
async function fetchPicture(url) {
  // Behind a proxy, the browser knows the service's address better than the service does.
  const reply = await fetch(new URL(url, location.href).pathname, { headers });
  if (reply.ok) pictures.set(url, URL.createObjectURL(await reply.blob()));
}

addEventListener('hashchange', () => location.reload());
addEventListener('online', update);
document.addEventListener('visibilitychange', () => document.hidden || update());
setInterval(() => document.hidden || update(), REFRESH);
update();
