import assert from 'node:assert/strict';
import { test } from 'node:test';
import { callAddress } from '../../main/resources/META-INF/resources/assets/lib/addresses.js';
import { Album } from '../../main/resources/META-INF/resources/drive/album.js';
import { Hitch } from '../../main/resources/META-INF/resources/drive/line.js';
import { shelfOf } from './storage.js';

const photo = (token) => ({ token, kind: 'PHOTO', shipmentIndex: 1, bytes: new ArrayBuffer(4) });

test('a picture waits for its outcome and for a signal, and keeps its id through a reload', async () => {
  const shelf = shelfOf();
  const tried = [];
  const offline = new Album(shelf, () => async (_, path) => {
    tried.push(path);
    throw new Hitch('offline');
  });
  await offline.add(photo());
  await offline.sync();
  assert.deepEqual(tried, []);
  await offline.release(() => true);

  const reloaded = new Album(shelf, () => async (_, path) => ({ answer: tried.push(path) }));
  await reloaded.open();
  await reloaded.sync();

  assert.deepEqual(tried, [tried[0], tried[0]]);
  assert.deepEqual(await shelf.all(), []);
});

test('one that is locked out or refused holds up no other, and is kept', async () => {
  const album = new Album(shelfOf(), ({ token }) => async () => {
    if (token === 'revoked') throw new Hitch('locked');
    return token === 'full' ? { refusal: { type: 'too-many-attachments' } } : { answer: {} };
  });
  for (const token of ['revoked', 'full', 'good']) await album.add(photo(token));

  await album.release(() => true);

  assert.deepEqual(
    [album.waiting, album.refused].map((some) => some.map(({ token }) => token)),
    [['revoked'], ['full']],
  );
  assert.equal(album.pictures.length, 2);
});

test('a phone dials a number as people write it', () => {
  assert.deepEqual(
    ['+44 (0)20 7946 0018 ext. 4', '(202) 555-0143', 'Tel. 030/555 01-23', '0612 or 0613'].map(callAddress),
    ['tel:+442079460018', 'tel:2025550143', 'tel:0305550123', 'tel:0612'],
  );
});
