import { rememberChoice, stopIn } from '../lib/addresses.js';
import { get } from '../lib/api.js';
import { loadDrawing, stopCount } from '../lib/drawing.js';
import { placeFindings } from '../lib/findings.js';
import { Focus } from '../lib/focus.js';
import * as h from '../lib/html.js';
import { planName, skippedText } from '../lib/names.js';
import { cost, distance, duration, millis, number } from '../lib/units.js';
import { liveDay } from '../views/day/live.js';
import { findingList } from '../views/finding-list.js';
import { routeMap } from '../views/map/map.js';
import { card, note, stack } from '../views/parts.js';
import { planHeading } from '../views/plan/heading.js';
import { planHistory } from '../views/plan/history.js';
import { selectionDetails } from '../views/selection.js';
import { skippedList } from '../views/skipped.js';
import { figures } from '../views/summary.js';
import { timeline } from '../views/timeline/timeline.js';
import { vehicleTable } from '../views/vehicles.js';

const HISTORY_PAGE_SIZE = 10;

/** @type {Page} */
export async function render(page) {
  const { id, query, session, signal } = page;
  if (query.has('edit') && session.mayWrite) return (await import('../views/editor/editor.js')).editor(id, signal);
  const history = await get(`/v1/plans/${id}/revisions`, { pageSize: HISTORY_PAGE_SIZE });
  const newest = history.revisions[0].revision;
  // Both are asked for at one revision, so that an edit can't come between them.
  const revision = Number(query.get('revision') ?? newest);
  const [plan, drawing] = await Promise.all([
    get(`/v1/plans/${id}`, { revision }),
    loadDrawing(`/ui/plans/${id}?revision=${revision}`),
  ]);
  const focus = new Focus();
  const scene = { drawing, findings: placeFindings(plan.findings, drawing.routes), focus, signal };
  const content = [
    planHeading(plan, newest, drawing, session),
    revision === newest && (await liveDay(plan, page)),
    totals(plan, drawing),
    views(plan, scene, session.mayWrite && revision === newest && plan.status === 'ACTIVE'),
    card('History', planHistory(plan, history, session)),
  ];

  const asked = drawing.used.find((route) => route.id === query.get('route'));
  if (asked) focus.choose(asked, stopIn(query));
  focus.on('choice', () => rememberChoice(focus.route?.id, focus.stop));
  return { title: planName(plan), content };
}

/**
 * @param {Api.Plan} plan
 * @param {Drawing} drawing
 */
function totals({ metrics, skippedShipmentCount }, { routes, used }) {
  const sums = metrics.aggregatedRouteMetrics;
  return figures({
    Vehicles: `${number(used.length)} of ${number(routes.length)}`,
    Stops: number(stopCount(used)),
    Distance: distance(sums.travelDistanceMeters),
    'Total time': duration(millis(sums.totalDuration)),
    Travel: duration(millis(sums.travelDuration)),
    Waiting: duration(millis(sums.waitDuration)),
    Cost: cost(metrics.totalCost),
    Skipped: skippedText(skippedShipmentCount, metrics.skippedMandatoryShipmentCount),
  });
}

/**
 * @param {Api.Plan} plan
 * @param {Scene} scene
 * @param {boolean} withLinks whether drivers can be given links
 */
function views(plan, scene, withLinks) {
  const { drawing } = scene;
  const caveat = !plan.hasRequest && note("Stored without its request, so time windows and limits weren't checked.");
  const findings = card('Findings', findingList(scene, plan.findingCounts), caveat);
  const skipped = card('Skipped shipments', skippedList(drawing.skipped ?? []));
  if (drawing.used.length === 0) return [card('Timeline', note('No vehicle is used in this plan.')), findings, skipped];

  const beside = stack(card('Selection', selectionDetails(scene)), findings);
  return [
    timeline(scene),
    h.div({ class: 'split overview' }, routeMap(scene), beside),
    h.div({ class: 'split' }, card('Vehicles', vehicleTable(plan, drawing, withLinks)), skipped),
  ];
}
