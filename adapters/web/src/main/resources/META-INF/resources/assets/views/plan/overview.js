import { rememberChoice, routeAddress } from '../../lib/addresses.js';
import { stopCount } from '../../lib/drawing.js';
import { placeFindings } from '../../lib/findings.js';
import { useMemo } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { skippedText } from '../../lib/names.js';
import { useScene } from '../../lib/scene.js';
import { cost, distance, duration, millis, number } from '../../lib/units.js';
import { findingList } from '../finding-list.js';
import { routeMap } from '../map/map.js';
import { card, note, stack } from '../parts.js';
import { selectionDetails } from '../selection.js';
import { skippedList } from '../skipped.js';
import { figures } from '../summary.js';
import { timeSlider } from '../timeline/slider.js';
import { timeline } from '../timeline/timeline.js';
import { vehicleTable } from '../vehicles.js';

/**
 * @param {Pick<Api.Plan, 'metrics' | 'skippedShipmentCount'>} plan
 * @param {Drawing} drawing
 */
export function planTotals({ metrics, skippedShipmentCount }, { routes, used }) {
  const sums = metrics.aggregatedRouteMetrics ?? {};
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

export const planViews = h.component(
  (
    /** @type {{plan: ShownPlan, drawing: Drawing, first?: {route?: Route, stop?: number}}} */ { plan, drawing, first },
  ) => {
    const placed = useMemo(() => placeFindings(plan.findings, drawing), [plan, drawing]);
    const scene = useScene(drawing, placed, { first, onChoice: rememberChoice });
    const findings = card('Findings', findingList(scene, plan.findingCounts, plan.hasRequest));
    const skipped = card('Skipped shipments', skippedList(drawing.skipped ?? [], plan.id));
    if (drawing.used.length === 0)
      return [card('Timeline', note('No vehicle is used in this plan.')), findings, skipped];

    /**
     * @param {Route} route
     * @param {number} [stop]
     */
    const open = (route, stop) => drawing.standalone || location.assign(routeAddress(route.id, stop));
    const beside = stack(card('Selection', selectionDetails(scene, plan.id)), findings);
    return [
      timeline({ scene, open, footer: timeSlider({ scene }) }),
      h.div({ class: 'split overview' }, routeMap(scene), beside),
      h.div({ class: 'split' }, plan.routes.length > 0 && card('Vehicles', vehicleTable(plan, drawing)), skipped),
    ];
  },
);
