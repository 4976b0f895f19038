import { address, get, send } from '../lib/api.js';
import { card, empty, fill, h } from '../lib/dom.js';
import { loadDrawing, planName, shipmentName } from '../lib/drawing.js';
import { Focus } from '../lib/focus.js';
import { period } from '../lib/time.js';
import { cost, distance, duration, millis, number, words } from '../lib/units.js';
import { choiceDetails } from '../views/details.js';
import { countBadges, findingList, place, problemNotice } from '../views/findings.js';
import { routeMap } from '../views/map.js';
import { exportLinks, figures, pageHeading, tagLinks } from '../views/summary.js';
import { paged } from '../views/tables.js';
import { timeline } from '../views/timeline.js';
import { zoneHint } from '../views/zones.js';

const REASONS = {
  NO_VEHICLE: 'There is no vehicle',
  DEMAND_EXCEEDS_VEHICLE_CAPACITY: "It is over a vehicle's capacity",
  CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DISTANCE_LIMIT: "It is beyond a vehicle's distance limit",
  CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DURATION_LIMIT: "It would break a vehicle's duration limit",
  CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TRAVEL_DURATION_LIMIT: "It would break a vehicle's travel time limit",
  CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TIME_WINDOWS: "It doesn't fit a vehicle's hours",
  VEHICLE_NOT_ALLOWED: "A vehicle isn't allowed to carry it",
};

/** @type {import('../main.js').Page} */
export async function render({ id, query, session, signal }) {
  const [plan, drawing] = await Promise.all([get(`/v1/plans/${id}`), loadDrawing(`/ui/plans/${id}`)]);
  const findings = place(plan.findings, drawing.routes);
  const focus = new Focus();
  const outcome = h('div');
  const inUse = drawing.used.length > 0;

  async function remove() {
    if (!confirm(`Delete "${planName(plan)}" with its routes and their revisions? This can't be undone.`)) return;
    await send('DELETE', `/v1/plans/${id}`).then(() => location.assign('/'), (problem) => fill(outcome, problemNotice(problem)));
  }

  const content = [
    pageHeading(planName(plan),
      [inUse && period(drawing.start, drawing.end), zoneHint(drawing), countBadges(plan.findingCounts), tagLinks(plan.tags)],
      [
        exportLinks(`/v1/plans/${id}`, ['csv', 'geojson', 'gpx', 'json', ...(plan.hasRequest ? ['zip'] : [])]),
        h('a', { class: 'button', href: address('/compare', { from: id }) }, 'Compare'),
        session.mayWrite && h('button', { onclick: remove }, 'Delete'),
      ]),
    outcome,
    totals(plan, drawing),
    inUse ? timeline(drawing, findings, focus, signal) : card('Timeline', empty('No vehicle is used in this plan.')),
    h('div', { class: 'split overview' },
      routeMap(drawing, findings, focus, signal),
      h('div', { class: 'stack' },
        inUse && card('Selection', choiceDetails(focus)),
        card('Findings',
          findingList(findings, plan.findingCounts, focus),
          !plan.hasRequest && empty("Stored without its request, so time windows and limits weren't checked.")),
        card('Skipped shipments', skipped(drawing.skipped)))),
  ];
  const asked = drawing.used.find((route) => route.id === query.get('route'));
  if (asked) focus.choose(asked, query.get('stop') - 1);
  return { title: planName(plan), content };
}

function totals({ metrics, skippedShipmentCount }, { routes, used }) {
  const sums = metrics.aggregatedRouteMetrics;
  return figures([
    ['Vehicles', `${number(used.length)} of ${number(routes.length)}`],
    ['Stops', number(used.reduce((sum, route) => sum + route.stops.length, 0))],
    ['Skipped', number(skippedShipmentCount)],
    ['Distance', distance(sums.travelDistanceMeters)],
    ['Total time', duration(millis(sums.totalDuration))],
    ['Travel', duration(millis(sums.travelDuration))],
    ['Waiting', duration(millis(sums.waitDuration))],
    ['Cost', cost(metrics.totalCost)],
  ]);
}

function skipped(shipments) {
  if (shipments.length === 0) return empty('None.');
  const reason = ({ code, loadType }) => `${REASONS[code] ?? words(code || 'No reason given')}${loadType && ` (${loadType})`}.`;
  const item = (shipment) => {
    const reasons = [...new Set(shipment.reasons.map(reason))].join(' ') || 'The solver gave no reason.';
    return h('li', {}, h('div', {}, h('b', {}, shipmentName(shipment)), h('span', { class: 'muted' }, reasons)));
  };
  return paged(shipments, 50, (page) => h('ul', { class: 'items', tabindex: 0 }, page.map(item))).element;
}
