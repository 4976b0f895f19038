import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  blankSheet,
  faultsIn,
  patchOf,
  textsOf,
} from '../../main/resources/META-INF/resources/assets/desk/order-texts.js';
import { goByZoneOf } from '../../main/resources/META-INF/resources/assets/lib/time.js';

goByZoneOf({ timeZone: 'America/Chicago' });
const at = (clock) => Date.parse(`2026-06-02T${clock}:00-05:00`);
const iso = (clock) => new Date(at(clock)).toISOString();

/** It has two windows, the second with a soft end, and is spelt in snake_case. */
const subject = {
  isNew: false,
  loadTypes: ['kg', 'crates'],
  horizon: { start: at('06:00'), end: at('20:00') },
  reference: at('08:00'),
  sheet: {
    label: 'Order 1',
    demands: { kg: '5' },
    pickups: [],
    deliveries: [
      {
        place: [41, -87],
        matrixTags: ['7'],
        duration: 90_000,
        windows: [
          { startTime: at('08:00'), endTime: at('09:00') },
          { startTime: at('13:00'), softEndTime: at('14:00'), endTime: at('15:00') },
        ],
      },
    ],
    shipment: {
      deliveries: [
        {
          own: true,
          tags: ['7', 'gate'],
          time_windows: [
            { start_time: iso('08:00'), end_time: iso('09:00') },
            {
              start_time: iso('13:00'),
              soft_end_time: iso('14:00'),
              cost_per_hour_after_soft_end_time: 9,
              end_time: iso('15:00'),
            },
          ],
        },
      ],
    },
  },
};
const typed = (texts) => ({ ...textsOf(subject), ...texts });

test("every window and soft bound has its field, on the page's clock", () => {
  const times = Object.entries(textsOf(subject)).filter(([name]) => name.endsWith('Time'));

  assert.deepEqual(
    times.map(([, text]) => text),
    ['08:00', '09:00', '13:00', '14:00', '15:00'],
  );
});

test('a patch has only what was typed over', () => {
  assert.deepEqual(patchOf(subject, typed({})), {});
  assert.deepEqual(patchOf(subject, typed({ 'load.kg': '', 'load.crates': ' 2 ' })), {
    loadDemands: { kg: null, crates: { amount: '2' } },
  });
});

test('an emptied window goes, a cleared soft bound takes its price along, and own fields stay', () => {
  const texts = typed({
    'deliveries.0.0.startTime': '',
    'deliveries.0.0.endTime': '',
    'deliveries.0.1.softEndTime': '',
    'deliveries.0.1.endTime': '1630',
  });

  assert.deepEqual(patchOf(subject, texts).deliveries, [
    { own: true, tags: ['7', 'gate'], time_windows: [{ start_time: iso('13:00'), end_time: iso('16:30') }] },
  ]);
});

test("a new place loses the matrix's tag for the old one", () => {
  const [visit] = patchOf(subject, typed({ 'deliveries.0.place': '(41.5; −87.25)' })).deliveries;

  assert.deepEqual([visit.arrivalLocation, visit.tags], [{ latitude: 41.5, longitude: -87.25 }, ['gate']]);
});

for (const [name, text, fault] of [
  ['label', '   ', /Give the order a label/],
  ['penalty', '1,000', /Type a cost/],
  ['load.kg', '-3', /whole number/],
  ['deliveries.0.place', '1.2.3, 4', /latitude and a longitude/],
  ['deliveries.0.place', '91, 4', /latitude and a longitude/],
  ['deliveries.0.place', '', /latitude and a longitude/],
  ['deliveries.0.minutes', 'ten', /minutes/],
  ['deliveries.0.0.endTime', '25:00', /Type a time/],
  ['deliveries.0.0.endTime', '2026-02-30 10:00', /Type a time/],
  ['deliveries.0.1.endTime', '2026-12-02 10:00', /covers only/],
  ['deliveries.0.0.endTime', '7:30', /not be before 08:00/],
  ['deliveries.0.0.endTime', '13:30', /not be after 13:00/],
]) {
  test(`"${text}" is refused at ${name} alone`, () => {
    const faults = faultsIn(subject, typed({ [name]: text }));

    assert.deepEqual(Object.keys(faults), [name]);
    assert.match(faults[name], fault);
  });
}

test('a new order needs a label and a place, and has no nulls', () => {
  const fresh = { ...subject, isNew: true, sheet: blankSheet({ hasPickup: false, hasDelivery: true }) };
  const texts = { ...textsOf(fresh), label: ' Rush ', 'deliveries.0.place': '41, -87' };

  assert.deepEqual(Object.keys(faultsIn(fresh, textsOf(fresh))), ['label', 'deliveries.0.place']);
  assert.deepEqual(JSON.parse(JSON.stringify(patchOf(fresh, texts))), {
    label: 'Rush',
    loadDemands: {},
    deliveries: [{ arrivalLocation: { latitude: 41, longitude: -87 }, duration: '300s', timeWindows: [] }],
  });
});
