import { get, send } from './lib/api.js';
import { h } from './lib/dom.js';
import { onZoneChange } from './lib/time.js';
import { problemNotice } from './views/findings.js';
import { zonePicker } from './views/zones.js';

/**
 * What a page's module exports as `render`.
 * @typedef {(visit: Visit) => Promise<{title: string, content: Node[]}>} Page
 *
 * @typedef {object} Visit
 * @property {string} id of the plan or route in the address
 * @property {URLSearchParams} query
 * @property {{name?: string, mayRead: boolean, mayWrite: boolean, keySignIn: boolean, oidcSignIn: boolean}} session
 * @property {AbortSignal} signal aborted when the content is replaced
 */

const MODULES = {
  '': 'home',
  plans: 'plan',
  routes: 'route',
  compare: 'compare',
  statistics: 'statistics',
  'sign-in': 'sign-in',
};

const main = document.querySelector('main');
const [, section, id] = location.pathname.split('/');
const session = get('/ui/session');
let shown = new AbortController();

async function show() {
  shown.abort();
  const { signal } = (shown = new AbortController());
  main.ariaBusy = 'true';
  let page;
  try {
    const { render } = await import(`./pages/${MODULES[section] ?? 'home'}.js`);
    page = await render({ id, query: new URLSearchParams(location.search), session: await session, signal });
  } catch (problem) {
    const back = h('p', {}, h('a', { href: '/' }, 'Back to the plans'));
    page = { title: 'Not shown', content: [h('h1', {}, "This page can't be shown"), problemNotice(problem), back] };
  }
  if (!signal.aborted) {
    document.title = `${page.title} · Routebook`;
    main.replaceChildren(...page.content.filter(Boolean));
    main.ariaBusy = 'false';
  }
}

async function showViewer() {
  const { name, mayRead } = await session;
  const signOut = async () => {
    await send('DELETE', '/ui/session');
    location.assign('/sign-in');
  };
  const parts = [
    mayRead && zonePicker(),
    name && h('span', { class: 'muted' }, name),
    name && h('button', { onclick: signOut }, 'Sign out'),
  ];
  document.querySelector('#viewer').append(...parts.filter(Boolean));
}

document.querySelectorAll('nav a').forEach((link) => {
  link.ariaCurrent = link.pathname === location.pathname ? 'page' : null;
});
onZoneChange(show);
await Promise.all([show(), showViewer()]);
