import { deedTexts } from '../lib/deeds.js';
import * as h from '../lib/html.js';
import { shipmentName } from '../lib/names.js';
import { change, changeBetween, cost, count, distance, duration, millis, number, UNKNOWN } from '../lib/units.js';
import { paged } from './paging.js';
import { card, classes, note, row } from './parts.js';
import { pagedTable, table } from './table.js';

const PAGE_SIZE = 25;
const CHANGES = { ADDED: 'Added', REMOVED: 'Removed', MOVED: 'Moved', RESEQUENCED: 'Reordered', RETIMED: 'Retimed' };

/**
 * @typedef {object} Side
 * @property {string} name
 * @property {string} href
 * @property {Api.FindingCounts} findingCounts
 * @property {boolean} [isUnchecked] it has no request, and so no limits to break
 * @property {Shipment[]} skipped
 * @property {Shipment[]} cancelled
 */

/** @typedef {{diff: Api.Diff, before: Side, after: Side, journal?: Journal}} Comparison */
/** @typedef {{name: string, format: (amount: number) => string}} Measure */

/** @type {(Measure & {read: (metrics: Api.Metrics) => number})[]} */
const METRICS = [
  { name: 'Shipments', format: number, read: (metrics) => metrics.performedShipmentCount ?? 0 },
  { name: 'Distance', format: distance, read: (metrics) => metrics.travelDistanceMeters ?? 0 },
  { name: 'Total time', format: duration, read: (metrics) => millis(metrics.totalDuration) },
  { name: 'Travel', format: duration, read: (metrics) => millis(metrics.travelDuration) },
  { name: 'At stops', format: duration, read: (metrics) => millis(metrics.visitDuration) },
  { name: 'Waiting', format: duration, read: (metrics) => millis(metrics.waitDuration) },
  { name: 'Breaks', format: duration, read: (metrics) => millis(metrics.breakDuration) },
  { name: 'Delays', format: duration, read: (metrics) => millis(metrics.delayDuration) },
];

/** @type {Column<Measure & {before?: number, after?: number}>[]} */
const TOTAL_COLUMNS = [
  { title: 'Measure', cell: ({ name }) => name },
  { title: 'Before', look: 'numeric', cell: ({ before, format }) => (before === undefined ? UNKNOWN : format(before)) },
  { title: 'After', look: 'numeric', cell: ({ after, format }) => (after === undefined ? UNKNOWN : format(after)) },
  {
    title: 'Change',
    look: 'numeric',
    cell: ({ before, after, format }) => h.b(changeBetween(before, after, format) ?? UNKNOWN),
  },
];

/** @param {Comparison} comparison */
export function diffCards(comparison) {
  const { before, after, journal } = comparison;
  const more = after.findingCounts.violations - before.findingCounts.violations;
  const done =
    journal?.revisions.flatMap(({ revision, deeds }) =>
      deedTexts(deeds).map((text) => `Revision ${revision}: ${text}`),
    ) ?? [];
  return [
    h.p(
      { class: classes({ notice: true, bad: more > 0 }) },
      'From ',
      h.a({ href: before.href }, before.name),
      ' to ',
      h.a({ href: after.href }, after.name),
      more > 0 && !before.isUnchecked ? `, which has ${count(more, 'more violation')}.` : '.',
    ),
    h.div(
      { class: 'halves' },
      card('Totals', totals(comparison)),
      card('Shipments that changed', shipments(comparison)),
    ),
    done.length > 0 &&
      card(
        'What was done',
        paged(done, PAGE_SIZE, (page) => h.ul(page.map((text) => h.li(text)))),
      ),
  ];
}

/** @param {Comparison} comparison */
function totals({ diff: { metrics, totalCost, skippedShipmentCount }, ...sides }) {
  const rows = METRICS.map(({ read, ...measure }) => ({
    ...measure,
    before: read(metrics.before),
    after: read(metrics.after),
  }));
  const skipped = skippedShipmentCount ? [{ name: 'Skipped', format: number, ...skippedShipmentCount }] : [];
  const [before, after] = [sides.before, sides.after].map((side) =>
    side.isUnchecked ? undefined : side.findingCounts.violations,
  );
  return table(TOTAL_COLUMNS, [
    { name: 'Cost', format: cost, ...totalCost },
    { name: 'Violations', format: number, before, after },
    ...skipped,
    ...rows,
  ]);
}

/** @param {Comparison} comparison */
function shipments({ diff: { shipments: changed }, before, after }) {
  if (changed.length === 0) return note('None: every shipment keeps its vehicle, its turn and its time.');
  const [wasSkipped, isSkipped, isCancelled] = [before.skipped, after.skipped, after.cancelled].map(
    (orders) => new Set(orders.map(shipmentName)),
  );

  /** @param {Api.ShipmentChange} order */
  function fate(order) {
    const name = shipmentName(order);
    if (order.change === 'ADDED' && wasSkipped.has(name)) return 'No longer skipped';
    if (order.change === 'REMOVED' && isSkipped.has(name)) return 'Skipped';
    return order.change === 'REMOVED' && isCancelled.has(name) ? 'Cancelled' : CHANGES[order.change];
  }

  /** @type {Column<Api.ShipmentChange>[]} */
  const columns = [
    { title: 'Order', look: 'wraps', cell: shipmentName },
    { title: 'Change', cell: fate },
    { title: 'Vehicle', look: 'wraps', cell: vehicles },
    { title: 'Time', look: 'numeric', cell: ({ shift }) => change(millis(shift), duration) },
  ];
  const tally = [...Map.groupBy(changed, fate)].map(([kind, alike]) =>
    h.span({ class: 'badge' }, `${number(alike.length)} ${kind.toLowerCase()}`),
  );
  return [row(tally), pagedTable(columns, changed, PAGE_SIZE)];
}

/** @param {Api.ShipmentChange} shipment */
function vehicles({ change: kind, fromVehicle, toVehicle }) {
  return kind === 'MOVED' ? `${fromVehicle} → ${toVehicle}` : (toVehicle ?? fromVehicle);
}
