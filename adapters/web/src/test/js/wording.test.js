import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ticks } from '../../main/resources/META-INF/resources/assets/lib/ticks.js';
import { goByZoneOf } from '../../main/resources/META-INF/resources/assets/lib/time.js';
import { duration } from '../../main/resources/META-INF/resources/assets/lib/units.js';
import { plainMessage, refusalText } from '../../main/resources/META-INF/resources/assets/lib/wording.js';

const names = { order: (index) => `Order ${4701 + index}`, van: (index) => `Van ${index + 1}` };

test('durations round to the unit that fits', () => {
  assert.deepEqual([0, 400, 59_400, 59_600, 3_570_000, 93_900_000, -90_000].map(duration), [
    '0 min',
    'under 1 s',
    '59 s',
    '1 min',
    '1 h',
    '26 h 5 min',
    '−2 min',
  ]);
});

for (const [message, expected] of [
  ['Visit 2 starts at 2026-06-02T14:14:12Z, 852s late.', 'Stop 3 starts at 2 Jun 14:14, 14 min late.'],
  ['Loads are {crates=3, 20s=-40} on transition 0.', 'Loads are crates: 3, 20s: -40 on leg 1.'],
  ['The type "visit 2 for 90s of shipment 1" is unknown.', 'The type "visit 2 for 90s of shipment 1" is unknown.'],
  [
    'Visit 0 delivers shipment 3, but shipment 4 ("A. vehicle 9") must come off first.',
    'Stop 1 delivers Order 4704, but A. vehicle 9 must come off first.',
  ],
  ['The cost model.vehicles.fixed_cost is stated as 1.', 'The cost “Using the vehicle” is stated as 1.'],
]) {
  test(`a finding reads: ${expected}`, () => {
    goByZoneOf({ timeZone: 'UTC' });
    assert.equal(plainMessage({ message, names }), expected);
  });
}

test('a finding that lists indices is said afresh', () => {
  const finding = {
    code: 'VEHICLE_NOT_ALLOWED',
    message: 'Shipment 3 is on vehicle 0, but allows only [4].',
    subject: { shipmentIndex: 3 },
  };

  assert.equal(
    plainMessage({ ...finding, names, route: { label: 'Van 1', stops: [] } }),
    "Order 4704 isn't allowed on Van 1.",
  );
});

for (const [type, message, expected] of [
  [
    'edit-conflict',
    'Operation 1: In revision 2, d. k moved shipment 3 ("No. 3") to vehicle 1. Read the plan again.',
    'In revision 2, d. k moved No. 3 to Van 2.',
  ],
  [
    'wrong-operation',
    'Operation 0: The request ignores vehicle 1 ("Van 2"): it has been withdrawn. Bring it back with updateVehicle.',
    'Van 2 has been withdrawn.',
  ],
  [
    'already-happened',
    'Operation 0: The delivery of shipment 3 is reported as SUCCEEDED, so it stays where it is. If that is wrong, retract it.',
    'The delivery of Order 4704 is reported as done, so it stays where it is.',
  ],
  [
    'wrong-operation',
    'Operation 0: deliveryPosition must lie between 0 and 3, but is 9. Nothing was changed.',
    'That route has no such place for it.',
  ],
]) {
  test(`a refusal reads: ${expected}`, () => assert.equal(refusalText({ type, message }, names), expected));
}

test('an axis has no tick for the hour that the clocks skip', () => {
  goByZoneOf({ timeZone: 'Europe/Paris' });
  const night = { start: Date.parse('2026-03-28T23:00:00Z'), end: Date.parse('2026-03-29T02:00:00Z') };

  assert.deepEqual(
    ticks(night, 3_600_000).map(({ text }) => text),
    ['29 Mar', '01:00', '03:00', '04:00'],
  );
});
