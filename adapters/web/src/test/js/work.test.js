import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Work } from '../../main/resources/META-INF/resources/assets/desk/work.js';
import { Problem } from '../../main/resources/META-INF/resources/assets/lib/problem.js';
import { storageOf } from './storage.js';

const cancel = (shipmentIndex, baseRevision = 1) => ({
  id: `${shipmentIndex}`,
  text: `Cancel ${shipmentIndex}`,
  operation: { op: 'cancel', shipmentIndex },
  baseRevision,
});

/** A plan in which someone else has changed each order of `changedIn` at that revision. */
function setUp() {
  const plan = { revision: 1, changedIn: {}, saves: [], losesAnswer: false };
  function check({ operations, baseRevision }) {
    const at = operations.findIndex(({ shipmentIndex }) => plan.changedIn[shipmentIndex] > baseRevision);
    if (at >= 0)
      throw new Problem(409, {
        type: 'urn:routebook:problem:edit-conflict',
        detail: 'Changed.',
        field: `/operations/${at}`,
      });
  }
  const calls = {
    async preview(edit) {
      check(edit);
      return { revision: plan.revision, sent: edit.operations.map(({ shipmentIndex }) => shipmentIndex) };
    },
    async save(edit, key) {
      plan.saves.push(JSON.stringify([key, edit]));
      if (plan.losesAnswer) throw new Problem(0);
      check(edit);
    },
  };
  const storage = storageOf();
  return { plan, storage, open: () => new Work('plan', calls, storage) };
}

test('steps that are asked for at once are each composed on the result of the one before', async () => {
  const work = setUp().open();

  await Promise.all([0, 1, 2].map(() => work.take(() => cancel(work.steps.length))));

  assert.deepEqual(work.preview.sent, [0, 1, 2]);
});

test('a step that is refused as it is taken is not kept', async () => {
  const { plan, open } = setUp();
  const work = open();
  Object.assign(plan, { revision: 2, changedIn: { 7: 2 } });

  await assert.rejects(
    work.take(() => cancel(7)),
    { type: 'edit-conflict' },
  );

  assert.deepEqual(work.steps, []);
});

test("after someone else's change only the step that it crosses is marked, until the dispatcher insists", async () => {
  const { plan, open } = setUp();
  const work = open();
  await Promise.all([1, 2, 3].map((order) => work.take(() => cancel(order))));
  Object.assign(plan, { revision: 2, changedIn: { 2: 2 } });

  await work.refresh();
  assert.deepEqual(
    work.steps.map(({ fault }) => fault?.type),
    [undefined, 'edit-conflict', undefined],
  );
  assert.deepEqual(work.preview.sent, [1, 3]);
  await assert.rejects(
    work.save(async () => {}),
    /marked change/,
  );
  assert.deepEqual(plan.saves, []);

  await work.insist('2', 2);
  assert.deepEqual(work.preview.sent, [1, 2, 3]);
});

test('a conflict that only the save meets marks its step, and stores nothing', async () => {
  const { plan, open } = setUp();
  const work = open();
  await work.take(() => cancel(1));
  Object.assign(plan, { revision: 2, changedIn: { 1: 2 } });

  await assert.rejects(
    work.save(async () => {}),
    /Nothing was saved/,
  );

  assert.equal(work.steps[0].fault.type, 'edit-conflict');
  assert.equal(work.undecided, undefined);
});

test('a save whose answer is lost is sent again byte for byte, even after a reload and a newer revision', async () => {
  const { plan, storage, open } = setUp();
  const work = open();
  await work.take(() => cancel(1));
  Object.assign(plan, { losesAnswer: true });
  await assert.rejects(work.save(async () => {}));
  Object.assign(plan, { losesAnswer: false, revision: 2 });

  const reloaded = open();
  await reloaded.refresh();
  await assert.rejects(
    reloaded.take(() => cancel(2)),
    /Press Save again/,
  );
  await reloaded.save(async () => {});

  assert.deepEqual(plan.saves, [plan.saves[0], plan.saves[0]]);
  assert.deepEqual(storage.keys(), []);
});

test('the step after the hundredth asks for a save', async () => {
  const work = setUp().open();
  for (let order = 0; order < 100; order++) await work.take(() => cancel(order));

  await assert.rejects(
    work.take(() => cancel(100)),
    /Save these 100 changes/,
  );
});
