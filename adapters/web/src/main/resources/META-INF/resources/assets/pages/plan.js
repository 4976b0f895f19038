import { address, rememberChoice, stopIn } from '../lib/addresses.js';
import { get, send } from '../lib/api.js';
import { loadDrawing, stopCount } from '../lib/drawing.js';
import { placeFindings } from '../lib/findings.js';
import { Focus } from '../lib/focus.js';
import * as h from '../lib/html.js';
import { planName } from '../lib/names.js';
import { period } from '../lib/time.js';
import { cost, distance, duration, millis, number } from '../lib/units.js';
import { countBadges } from '../views/badges.js';
import { findingList } from '../views/finding-list.js';
import { routeMap } from '../views/map/map.js';
import { buttonLink, card, note, stack } from '../views/parts.js';
import { problemNotice } from '../views/problem.js';
import { selectionDetails } from '../views/selection.js';
import { skippedList } from '../views/skipped.js';
import { exportLinks, figures, pageHeading, tagLinks } from '../views/summary.js';
import { timeline } from '../views/timeline/timeline.js';
import { vehicleTable } from '../views/vehicles.js';
import { zoneHint } from '../views/zones.js';

/** @type {Page} */
export async function render({ id, query, session, signal }) {
  const [plan, drawing] = await Promise.all([get(`/v1/plans/${id}`), loadDrawing(`/ui/plans/${id}`)]);
  const focus = new Focus();
  const scene = { drawing, findings: placeFindings(plan.findings, drawing.routes), focus, signal };
  const content = [heading(plan, drawing, session), totals(plan, drawing), views(plan, scene)];

  const asked = drawing.used.find((route) => route.id === query.get('route'));
  if (asked) focus.choose(asked, stopIn(query));
  focus.on('choice', () => rememberChoice(focus.route?.id, focus.stop));
  return { title: planName(plan), content };
}

/**
 * @param {Api.Plan} plan
 * @param {Drawing} drawing
 * @param {Api.Session} session
 */
function heading(plan, drawing, session) {
  const outcome = h.div();

  async function remove() {
    if (!confirm(`Delete "${planName(plan)}" with its routes and their revisions? This can't be undone.`)) return;
    try {
      await send('DELETE', `/v1/plans/${plan.id}`);
      location.assign('/');
    } catch (failure) {
      h.fill(outcome, problemNotice(failure));
    }
  }

  const details = [
    drawing.used.length > 0 && period(drawing),
    zoneHint(drawing),
    countBadges(plan.findingCounts),
    tagLinks(plan.tags),
  ];
  const controls = [
    exportLinks(`/v1/plans/${plan.id}`, { withZip: plan.hasRequest }),
    buttonLink(address('/compare', { from: plan.id }), 'Compare'),
    session.mayWrite && h.button({ onclick: remove }, 'Delete'),
  ];
  return [pageHeading(planName(plan), details, controls), outcome];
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
    Skipped: number(skippedShipmentCount),
    Distance: distance(sums.travelDistanceMeters),
    'Total time': duration(millis(sums.totalDuration)),
    Travel: duration(millis(sums.travelDuration)),
    Waiting: duration(millis(sums.waitDuration)),
    Cost: cost(metrics.totalCost),
  });
}

/**
 * @param {Api.Plan} plan
 * @param {Scene} scene
 */
function views(plan, scene) {
  const { drawing } = scene;
  const caveat = !plan.hasRequest && note("Stored without its request, so time windows and limits weren't checked.");
  const findings = card('Findings', findingList(scene, plan.findingCounts), caveat);
  const skipped = card('Skipped shipments', skippedList(drawing.skipped ?? []));
  if (drawing.used.length === 0) return [card('Timeline', note('No vehicle is used in this plan.')), findings, skipped];

  const beside = stack(card('Selection', selectionDetails(scene)), findings);
  return [
    timeline(scene),
    h.div({ class: 'split overview' }, routeMap(scene), beside),
    h.div({ class: 'split' }, card('Vehicles', vehicleTable(plan, drawing)), skipped),
  ];
}
