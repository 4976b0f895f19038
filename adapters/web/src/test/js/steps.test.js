import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  editOf,
  fitting,
  withoutSteps,
  withStep,
} from '../../main/resources/META-INF/resources/assets/desk/step-list.js';
import {
  adding,
  cancelling,
  changing,
  moving,
  placing,
} from '../../main/resources/META-INF/resources/assets/desk/steps.js';

/** Van A serves 0, picks 1 up, serves 2 and delivers 1. Van B serves 3. */
function picture(more = {}) {
  const stops = (...keys) => keys.map((key) => ({ shipmentIndex: parseInt(key), pickup: key.endsWith('p') }));
  const used = [
    { vehicleIndex: 0, stops: stops('0', '1p', '2', '1') },
    { vehicleIndex: 1, stops: stops('3') },
  ];
  const names = { order: (index) => `Order ${index}`, van: (index) => `Van ${'AB'[index]}` };
  return { revision: 4, refs: {}, names, drawing: { used, choices: { idle: [] } }, ...more };
}

const texts = (steps) => steps.map(({ text }) => text);
const pickupOf1 = { shipmentIndex: 1, pickup: true };
const order0 = { shipmentIndex: 0, pickup: false };

test("a pair's other stop stays while the pickup still comes first, and otherwise comes along", () => {
  assert.deepEqual(
    texts([moving(picture(), pickupOf1, 0, 0), moving(picture(), pickupOf1, 0, 3), moving(picture(), pickupOf1, 1, 1)]),
    ['Order 1 to Van A, stops 1 and 4', 'Order 1 to Van A, stops 3 and 4', 'Order 1 to Van B, stops 2 and 3'],
  );
});

test('moving one order again and again is one step, on the earliest revision', () => {
  const steps = withStep([moving(picture(), order0, 0, 1)], moving(picture({ revision: 5 }), order0, 1, 0));

  assert.deepEqual(texts(steps), ['Order 0 to Van B, stop 1']);
  assert.equal(editOf(steps).baseRevision, 4);
});

test('a handover is no plain move, and so stays when the order moves on', () => {
  const handover = placing(picture(), 0, { vehicleIndex: 1, delivery: { position: 0 }, goods: 'HANDED_OVER' });

  assert.equal(withStep([handover], moving(picture(), order0, 1, 1)).length, 2);
});

test('an added order goes by its ref, and taking its add back takes only its own steps along', () => {
  const [alpha, beta] = ['Alpha', 'Beta'].map((label) => adding(picture(), { label }));
  const later = picture({ refs: { [alpha.operation.ref]: 4, [beta.operation.ref]: 5 } });
  const steps = [alpha, beta, cancelling(later, 4), cancelling(later, 5)];

  assert.equal(steps[2].operation.shipmentIndex, undefined);
  assert.deepEqual(texts(withoutSteps(steps, (step) => step === alpha)), ['Add Beta', 'Cancel Order 5']);
});

test('a later change goes with an earlier one only if it repeats its list of visits', () => {
  const [window, weight, minutes] = [{ deliveries: [] }, { loadDemands: {} }, { deliveries: [] }].map((patch) =>
    changing(picture(), 0, patch),
  );

  assert.deepEqual(
    withoutSteps([window, weight, minutes], (step) => step === window),
    [weight],
  );
  assert.deepEqual(
    withoutSteps([window, weight, minutes], (step) => step === weight),
    [window, minutes],
  );
});

test('a marked step is left out, with what depends on it', () => {
  const add = { ...adding(picture(), { label: 'Alpha' }), fault: { message: 'No.' } };
  const other = cancelling(picture(), 0);

  assert.deepEqual(fitting([add, cancelling(picture({ refs: { [add.operation.ref]: 4 } }), 4), other]), [other]);
});
