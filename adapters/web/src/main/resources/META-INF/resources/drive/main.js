import * as h from '../assets/lib/html.js';
import { SECOND } from '../assets/lib/units.js';
import { Album } from './album.js';
import { Cab } from './cab.js';
import { lineOf } from './line.js';
import { Outbox } from './outbox.js';
import { driverScreen } from './screen.js';
import { shelf } from './shelf.js';
import { PhoneStorage } from './storage.js';
import { meaningOfButtons } from './thumb.js';
import { Whereabouts } from './whereabouts.js';

const REFRESH = 15 * SECOND;
// Long enough that neither a double tap nor a finger already on its way meets new buttons.
const SETTLING = 0.6 * SECOND;

const token = location.hash.slice(1);
const storage = new PhoneStorage(localStorage);
const outbox = new Outbox(token, storage, lineOf(token));
// A new link for the same route sends what a revoked one left behind.
const album = new Album(shelf, (picture) => lineOf(picture.routeId === outbox.route?.routeId ? token : picture.token));
const whereabouts = new Whereabouts();
const cab = new Cab(outbox, album, whereabouts);
const main = h.existing('main');

let offered = '';
let settling = 0;

function draw() {
  const { view } = cab;
  const meaning = view ? meaningOfButtons(view) : '';
  if (meaning !== offered) {
    if (offered) settle();
    if (view?.shown && view.day.hasStarted) whereabouts.look();
    if (view?.changes.length && navigator.userActivation?.hasBeenActive) navigator.vibrate?.([200, 100, 200]);
    if (view?.shown || view?.question || view?.changes.length) scrollTo(0, 0);
    offered = meaning;
  }
  h.render(driverScreen(cab, view, { isFull: storage.isFull || album.isUnsaved, isSettling: settling !== 0 }), main);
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
  if (cab.view?.shown && cab.view.day.hasStarted && !document.hidden) whereabouts.look();
  await outbox.sync();
  album.sync();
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
album
  .open()
  .then(sendAll)
  .then(() => main.setAttribute('aria-busy', 'false'));
