import * as h from '../assets/lib/html.js';
import { SECOND } from '../assets/lib/units.js';
import { Cab } from './cab.js';
import { lineOf } from './line.js';
import { Outbox } from './outbox.js';
import { driverScreen } from './screen.js';
import { PhoneStorage } from './storage.js';
import { meaningOfButtons } from './thumb.js';

const REFRESH = 15 * SECOND;
// Long enough that neither a double tap nor a finger already on its way meets new buttons.
const SETTLING = 0.6 * SECOND;

const token = location.hash.slice(1);
const storage = new PhoneStorage(localStorage);
const outbox = new Outbox(token, storage, lineOf(token));
const cab = new Cab(outbox);
const main = h.existing('main');

let offered = '';
let settling = 0;

function draw() {
  const { view } = cab;
  const meaning = view ? meaningOfButtons(view) : '';
  if (meaning !== offered) {
    if (offered) settle();
    if (view?.changes.length && navigator.userActivation?.hasBeenActive) navigator.vibrate?.([200, 100, 200]);
    if (view?.shown || view?.question || view?.changes.length) scrollTo(0, 0);
    offered = meaning;
  }
  h.render(driverScreen(cab, view, { isFull: storage.isFull, isSettling: settling !== 0 }), main);
}

function settle() {
  clearTimeout(settling);
  settling = setTimeout(() => {
    settling = 0;
    draw();
  }, SETTLING);
}

/** Reports may still wait under the link of an earlier day. */
async function sendAll() {
  await outbox.sync();
  for (const other of storage.tokens.filter((each) => each !== token)) {
    const earlier = new Outbox(other, storage, lineOf(other));
    if (earlier.waiting.length > 0 && !earlier.route?.isLocked && earlier.route?.routeId !== outbox.route?.routeId)
      await earlier.sync();
  }
}

storage.forgetOldDays(token, Date.now());
// A tap changes several things, and the states between them must never be drawn.
cab.watch(() => queueMicrotask(draw));
draw();
navigator.serviceWorker?.register('/drive/offline.js').catch(() => undefined);
addEventListener('hashchange', () => location.reload());
addEventListener('online', sendAll);
document.addEventListener('visibilitychange', () => document.hidden || sendAll());
setInterval(sendAll, REFRESH);
sendAll().then(() => main.setAttribute('aria-busy', 'false'));
