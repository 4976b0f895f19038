// A service worker that keeps the driver's page on the phone, so that it opens with no signal.

const CACHE = 'routebook-drive';
const PATIENCE_MS = 3000;
const FILES = [
  '/drive/',
  '/assets/icon.svg',
  '/assets/lib/addresses.js',
  '/assets/lib/cost-names.js',
  '/assets/lib/credit.js',
  '/assets/lib/html.js',
  '/assets/lib/ids.js',
  '/assets/lib/names.js',
  '/assets/lib/preact.js',
  '/assets/lib/time.js',
  '/assets/lib/units.js',
  '/assets/lib/watched.js',
  '/assets/lib/wording.js',
  '/drive/album.js',
  '/drive/cab.js',
  '/drive/camera.js',
  '/drive/card.js',
  '/drive/day.js',
  '/drive/drive.css',
  '/drive/line.js',
  '/drive/main.js',
  '/drive/notices.js',
  '/drive/outbox.js',
  '/drive/outline.js',
  '/drive/proof.js',
  '/drive/questions.js',
  '/drive/screen.js',
  '/drive/shelf.js',
  '/drive/signature-pad.js',
  '/drive/storage.js',
  '/drive/thumb.js',
  '/drive/whereabouts.js',
  '/webjars/preact/10.26.4/dist/preact.module.js',
  '/webjars/signature_pad/5.0.4/dist/signature_pad.js',
];

const worker = /** @type {ServiceWorkerScope} */ (/** @type {unknown} */ (self));

worker.addEventListener('install', (event) => {
  event.waitUntil(
    caches
      .open(CACHE)
      .then((cache) => cache.addAll(FILES))
      .then(() => worker.skipWaiting()),
  );
});

worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (event) => {
  const { pathname } = new URL(event.request.url);
  if (FILES.includes(pathname)) event.respondWith(newestOrKept(pathname));
});

/** @param {string} path */
async function newestOrKept(path) {
  const cache = await caches.open(CACHE);
  const givingUp = new AbortController();
  const timer = setTimeout(() => givingUp.abort(), PATIENCE_MS);
  const newest = await fetch(path, { signal: givingUp.signal }).catch(() => undefined);
  if (newest?.ok) await cache.put(path, newest).catch(() => undefined);
  clearTimeout(timer);
  return (await cache.match(path)) ?? Response.error();
}
