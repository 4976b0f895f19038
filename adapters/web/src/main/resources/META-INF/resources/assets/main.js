import { get } from './lib/api.js';
import * as h from './lib/html.js';
import { zoneChoice } from './lib/time.js';
import { masthead } from './views/masthead.js';
import { alertBox, problemNotice } from './views/problem.js';

/** @type {[RegExp, () => Promise<{load: Page}>][]} */
const PAGES = [
  [/^\/(?:plans)?$/, () => import('./pages/home.js')],
  [/^\/plans\/([^/]+)$/, () => import('./pages/plan.js')],
  [/^\/plans\/([^/]+)\/desk$/, () => import('./pages/desk.js')],
  [/^\/plans\/([^/]+)\/orders\/(\d+)$/, () => import('./pages/order.js')],
  [/^\/routes\/([^/]+)$/, () => import('./pages/route.js')],
  [/^\/compare$/, () => import('./pages/compare.js')],
  [/^\/statistics$/, () => import('./pages/statistics.js')],
  [/^\/places$/, () => import('./pages/places.js')],
  [/^\/sign-in$/, () => import('./pages/sign-in.js')],
];

const main = h.existing('main');
const path = location.pathname.replace(/(.)\/$/, '$1');
const session = get('/ui/session');
let loads = 0;

/** Loads the page again. What stays on it keeps its state, its focus and its scroll. */
async function show() {
  const load = ++loads;
  main.ariaBusy = 'true';
  const { title, content } = await loadPage().catch((failure) => deadEnd(problemNotice(failure)));
  if (load === loads) {
    document.title = `${title} · Routebook`;
    h.render(content, main);
    main.ariaBusy = 'false';
  }
}

async function loadPage() {
  const [pattern, module] = PAGES.find(([known]) => known.test(path)) ?? [];
  if (!pattern || !module) return deadEnd(alertBox(h.p('There is no page at this address.')));
  const [, id, index] = pattern.exec(path) ?? [];
  const [{ load }, access] = await Promise.all([module(), session.then(fleetsOf)]);
  const query = new URLSearchParams(location.search);
  return load({ id, index: Number(index), query, session: await session, access, reload: show });
}

/**
 * @param {Api.Session} viewer
 * @returns {Promise<Api.Fleets>}
 */
async function fleetsOf({ mayRead }) {
  return mayRead ? get('/v1/fleets') : { fleets: [], mayWriteEverywhere: false };
}

/** @param {Child} why */
function deadEnd(why) {
  const back = h.p(h.a({ href: '/' }, 'Back to the plans'));
  return { title: 'Not shown', content: [h.h1("This page can't be shown"), why, back] };
}

zoneChoice.watch(show);
// A page that the Back button revives may show an old revision, or outlive a sign-out.
addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
session.then(
  (viewer) => h.render(masthead({ viewer }), h.existing('#masthead')),
  () => undefined,
);
await show();
