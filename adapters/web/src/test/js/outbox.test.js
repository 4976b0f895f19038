import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Album } from '../../main/resources/META-INF/resources/drive/album.js';
import { Cab } from '../../main/resources/META-INF/resources/drive/cab.js';
import { Hitch } from '../../main/resources/META-INF/resources/drive/line.js';
import { Outbox } from '../../main/resources/META-INF/resources/drive/outbox.js';
import { PhoneStorage } from '../../main/resources/META-INF/resources/drive/storage.js';
import { shelfOf, storageOf } from './storage.js';

const DONE = { kind: 'DEPARTED', outcome: 'SUCCEEDED' };
const stop = (shipmentIndex, shipmentLabel = `Order ${shipmentIndex}`) => ({
  shipmentIndex,
  shipmentLabel,
  isPickup: false,
  state: 'OPEN',
});

/** The other end of the line, which only notes what it is sent. */
function setUp(store = storageOf()) {
  const office = {
    hitch: undefined,
    refusals: [],
    sent: [],
    route: { routeId: 'r', revision: 1, stops: [0, 1, 2].map((i) => stop(i)), reports: [] },
  };
  async function line(method, path, body) {
    if (office.hitch) throw office.hitch;
    if (method !== 'GET') office.sent.push(body ?? path);
    const refusal = method === 'POST' && office.refusals.shift();
    return refusal ? { refusal } : { answer: { ...office.route, now: new Date().toISOString() } };
  }
  const storage = new PhoneStorage(store);
  const outbox = new Outbox('token', storage, line);
  return { office, storage, outbox, cab: new Cab(outbox, new Album(shelfOf(), () => line), {}) };
}

test('reports wait without a signal, and go in order with the revision that the driver saw', async () => {
  const { office, outbox } = setUp();
  await outbox.sync();
  office.hitch = new Hitch('offline');
  await outbox.report([{ kind: 'STARTED' }]);
  await outbox.report([{ ...DONE, shipmentIndex: 0 }]);
  Object.assign(office, { hitch: undefined, route: { ...office.route, revision: 2 } });

  await outbox.sync();

  assert.deepEqual(
    office.sent.map(({ kind, routeRevision }) => [kind, routeRevision]),
    [
      ['STARTED', 1],
      ['DEPARTED', 1],
    ],
  );
  assert.deepEqual(outbox.waiting, []);
});

test('what the second release left waiting is sent under its own id and time', async () => {
  const report = { id: 'a-b-c', kind: 'ARRIVED', shipmentIndex: 1, isPickup: false, time: '2026-06-02T13:00:00.000Z' };
  const { office, outbox } = setUp(
    storageOf({
      'routebook.link.token': { routeId: 'r', stops: [], reports: [] },
      'routebook.waiting.r': [{ id: report.id, report }, { id: 'gone' }],
    }),
  );

  await outbox.sync();

  assert.deepEqual(office.sent, [{ ...report, routeId: 'r', sentTime: office.sent[0].sentTime }, 'reports/gone']);
});

test('a refused report is kept with the name that the driver saw, and holds up no other', async () => {
  const { office, outbox } = setUp();
  await outbox.sync();
  office.refusals.push({ type: 'not-on-route', detail: 'It is elsewhere.' });

  await outbox.report([{ ...DONE, shipmentIndex: 0, stopName: 'Order 0' }, { kind: 'ENDED' }]);

  assert.deepEqual(
    outbox.refusals.map(({ stopName }) => stopName),
    ['Order 0'],
  );
  assert.equal(office.sent.at(-1).kind, 'ENDED');
});

test('a report whose id is taken gets another, and so does its retraction', async () => {
  const { office, outbox } = setUp();
  await outbox.sync();
  office.hitch = new Hitch('offline');
  await outbox.report([{ kind: 'STARTED' }]);
  await outbox.retract([outbox.waiting[0].id]);
  Object.assign(office, { hitch: undefined, refusals: [{ type: 'key-reused' }] });

  await outbox.sync();

  const [first, second, retraction] = office.sent;
  assert.notEqual(second.id, first.id);
  assert.equal(retraction, `reports/${second.id}`);
});

test('a revoked link forgets its stops and keeps its reports', async () => {
  const { office, outbox, cab } = setUp();
  await outbox.sync();
  office.hitch = new Hitch('locked');

  await outbox.report([{ kind: 'STARTED' }]);

  assert.deepEqual([cab.view, outbox.route.stops, outbox.waiting.length], [undefined, [], 1]);
});

test('old days go, but never a report that waits or the link that can send it', () => {
  const day = (routeId, now) => ({ routeId, now });
  const store = storageOf({
    'routebook.link.old': day('a', '2026-05-01T00:00:00Z'),
    'routebook.waiting.a': [],
    'routebook.refused.a': [{}],
    'routebook.link.unsent': day('b', '2026-05-01T00:00:00Z'),
    'routebook.waiting.b': [{ id: '1' }],
    'routebook.link.yesterday': day('c', '2026-06-01T00:00:00Z'),
    'routebook.link.current': day('d', '2026-05-01T00:00:00Z'),
  });

  new PhoneStorage(store).forgetOldDays('current', Date.parse('2026-06-02T00:00:00Z'));

  assert.deepEqual(store.keys(), [
    'routebook.link.current',
    'routebook.link.unsent',
    'routebook.link.yesterday',
    'routebook.waiting.b',
  ]);
});

test('with a full storage reports are still sent, and the phone knows that it is full', async () => {
  const { office, outbox, storage } = setUp(storageOf({}, 0));
  await outbox.sync();

  await outbox.report([{ kind: 'STARTED' }]);

  assert.deepEqual([office.sent.length, outbox.trouble, storage.isFull], [1, undefined, true]);
});

test("the stop that is shown stays through the office's change, until the driver has read it", async () => {
  const { office, outbox, cab } = setUp();
  await outbox.sync();
  assert.equal(cab.view.shown.shipmentLabel, 'Order 0');
  office.route = { ...office.route, revision: 2, stops: [stop(7), stop(1), stop(0)] };

  await outbox.sync();
  assert.equal(cab.view.shown.shipmentLabel, 'Order 0');
  assert.deepEqual(cab.view.changes, [
    'New: Order 7.',
    'No longer yours: Order 2.',
    'The stops come in another order.',
  ]);

  cab.acknowledge();
  assert.deepEqual([cab.view.shown.shipmentLabel, cab.view.changes], ['Order 7', []]);
});

test('an index that has come to mean another order takes no tap', async () => {
  const { office, outbox, cab } = setUp();
  await outbox.sync();
  assert.ok(cab.view.shown);
  office.route = { ...office.route, revision: 2, stops: [stop(0, 'Another')] };
  await outbox.sync();

  cab.reportStop(DONE);

  assert.deepEqual([outbox.waiting, office.sent], [[], []]);
});

test('a note stays with its stop', async () => {
  const { office, outbox, cab } = setUp();
  await outbox.sync();
  const [first, second] = cab.view.day.stops;
  office.hitch = new Hitch('offline');
  cab.type({ note: 'Gate code 12' });

  cab.reportVan('BREAK_STARTED');
  cab.show(second);
  cab.reportStop(DONE);
  cab.show(first);
  cab.reportStop(DONE);

  assert.deepEqual(
    outbox.waiting.map(({ report }) => report.note),
    [undefined, undefined, 'Gate code 12'],
  );
});
