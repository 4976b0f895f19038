import { send } from '../lib/api.js';
import * as h from '../lib/html.js';
import { muted } from './parts.js';
import { zonePicker } from './zones.js';

/** @param {Api.Session} session */
export function fillMasthead({ name, mayRead }) {
  for (const link of h.existing('nav').querySelectorAll('a')) {
    link.ariaCurrent = link.pathname === location.pathname ? 'page' : null;
  }
  const account = name && [muted(name), h.button({ onclick: signOut }, 'Sign out')];
  h.fill(h.existing('#viewer'), mayRead && zonePicker(), account);
}

async function signOut() {
  const { next } = await send('DELETE', '/ui/session');
  location.assign(next);
}
