import { stopCount } from '../../lib/drawing.js';
import * as h from '../../lib/html.js';
import { skippedText } from '../../lib/names.js';
import { cost, distance, duration, millis, number } from '../../lib/units.js';
import { findingList } from '../finding-list.js';
import { routeMap } from '../map/map.js';
import { card, note, stack } from '../parts.js';
import { selectionDetails } from '../selection.js';
import { skippedList } from '../skipped.js';
import { figures } from '../summary.js';
import { timeline } from '../timeline/timeline.js';
import { vehicleTable } from '../vehicles.js';

/**
 * @param {Pick<Api.Plan, 'metrics' | 'skippedShipmentCount'>} plan
 * @param {Drawing} drawing
 */
export function totals({ metrics, skippedShipmentCount }, { routes, used }) {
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
 * @param {ShownPlan} plan
 * @param {Scene} scene
 * @param {boolean} withLinks whether drivers can be given links
 */
export function views(plan, scene, withLinks) {
  const { drawing } = scene;
  const caveat =
    !plan.hasRequest && note("This plan came without its request, so time windows and limits weren't checked.");
  const findings = card('Findings', findingList(scene, plan.findingCounts), caveat);
  const skipped = card('Skipped shipments', skippedList(drawing.skipped ?? []));
  if (drawing.used.length === 0) return [card('Timeline', note('No vehicle is used in this plan.')), findings, skipped];

  const beside = stack(card('Selection', selectionDetails(scene)), findings);
  return [
    timeline(scene),
    h.div({ class: 'split overview' }, routeMap(scene), beside),
    h.div(
      { class: 'split' },
      plan.routes.length > 0 && card('Vehicles', vehicleTable(plan, drawing, withLinks)),
      skipped,
    ),
  ];
}
