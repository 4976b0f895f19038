import { planAddress, rememberChoice, routeAddress } from '../../lib/addresses.js';
import { solverCredit } from '../../lib/credit.js';
import { metersOf } from '../../lib/drawing.js';
import { placeFindings } from '../../lib/findings.js';
import { useMemo, useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { sum } from '../../lib/lists.js';
import { planName, vehicleName } from '../../lib/names.js';
import { useScene } from '../../lib/scene.js';
import { period } from '../../lib/time.js';
import { cost, distance, duration, number } from '../../lib/units.js';
import { countBadges, statusBadge } from '../badges.js';
import { reportDialog } from '../day/report-dialog.js';
import { routeDay } from '../day/route-day.js';
import { useDialog } from '../dialog.js';
import { findingList } from '../finding-list.js';
import { owningFleet } from '../fleets.js';
import { earlierRevisionNotice } from '../history.js';
import { routeMap } from '../map/map.js';
import { button, buttonLink, card, note, stack } from '../parts.js';
import { successorNotice } from '../plan/superseding.js';
import { exportLinks, figures, pageHeading, tagLinks } from '../summary.js';
import { timeSlider } from '../timeline/slider.js';
import { timeline } from '../timeline/timeline.js';
import { pageZone } from '../zones.js';
import { costBreakdown } from './costs.js';
import { delayDialog } from './delay-dialog.js';
import { loadCharts } from './loads.js';
import { stopTable } from './stops.js';

/**
 * @typedef {object} RoutePage
 * @property {Api.StoredRoute} stored
 * @property {Api.Plan} [plan]
 * @property {Drawing} drawing
 * @property {Api.Fleets} access
 * @property {boolean} isNewest
 * @property {boolean} isOnTheRoad whether what happens to it is told in reports
 * @property {boolean} isFollowed
 * @property {boolean} mayWrite
 * @property {number} [firstStop]
 */

export const routeViews = h.component((/** @type {RoutePage} */ page) => {
  const { stored, plan, drawing, mayWrite } = page;
  const [route] = drawing.routes;
  const findings = useMemo(() => placeFindings(stored.findings, drawing, route), [stored, drawing]);
  const first = route.used && page.firstStop !== undefined ? { route, stop: page.firstStop } : {};
  const scene = useScene(drawing, findings, { first, onChoice: rememberChoice });
  const { open, shown } = useDialog();
  const [reportCount, setReportCount] = useState(0);

  /** @param {Route} used */
  function reportDelay(used) {
    const stop = used.stops[scene.stop ?? -1];
    const onSent = () => setReportCount(reportCount + 1);
    open((close) =>
      page.isOnTheRoad
        ? reportDialog({ routeId: used.id, van: vehicleName(used), first: { deed: 'EXPECTED', stop }, onSent, close })
        : delayDialog({ route: used, stored, plan, scene, close }),
    );
  }

  const mayRunLate = page.isNewest && mayWrite && !plan?.supersededBy && route.used && route.stops.length > 0;
  const controls = [
    exportLinks(`/v1/routes/${stored.id}`, { revision: stored.revision }),
    plan && buttonLink(planAddress(plan.id, stored.id), 'Open the plan'),
    mayRunLate && button('Report a delay', () => reportDelay(route), { class: 'primary' }),
  ];
  return [
    pageHeading(vehicleName(route), details(page), controls),
    !page.isNewest && earlierRevisionNotice(routeAddress(stored.id)),
    plan?.supersededBy && successorNotice({ plan, mayWrite }),
    route.used &&
      (page.isFollowed || reportCount > 0) &&
      routeDay({ key: reportCount, route, planId: plan?.id, mayWrite }),
    route.used ? planned(route, page, scene) : card('Stops', note("This vehicle isn't used.")),
    shown,
  ];
});

/** @param {RoutePage} page */
function details({ stored, plan, drawing, access }) {
  return [
    plan && h.a({ href: planAddress(plan.id) }, planName(plan)),
    statusBadge(plan?.status),
    drawing.used.length > 0 && h.span(period(drawing)),
    pageZone(drawing),
    owningFleet(access, stored.fleet),
    h.span({ class: 'badge' }, `Revision ${stored.revision}`),
    countBadges(stored.findingCounts),
    tagLinks(stored.tags),
    solverCredit(drawing.source),
  ];
}

/**
 * @param {Route} route
 * @param {RoutePage} page
 * @param {Scene} scene
 */
function planned(route, { stored, plan }, scene) {
  const findings = card('Findings', findingList(scene, stored.findingCounts, plan?.hasRequest ?? false));
  return [
    totals(route),
    timeline({ scene, footer: timeSlider({ scene }) }),
    h.div({ class: 'split' }, card('Stops', stopTable(route, scene)), routeMap(scene)),
    h.div(
      { class: 'split' },
      card('Load', loadCharts(route, scene)),
      stack(findings, card('Costs', costBreakdown(route))),
    ),
  ];
}

/** @param {Route} route */
function totals(route) {
  /** @param {Activity} activity */
  const spentOn = (activity) => sum(route.segments, ({ kind, start, end }) => (kind === activity ? end - start : 0));
  return figures({
    Stops: number(route.stops.length),
    Distance: distance(metersOf(route.legs)),
    'Total time': duration(route.end - route.start),
    Travel: duration(sum(route.legs, (leg) => leg.travel)),
    'At stops': duration(spentOn('visit')),
    Waiting: duration(spentOn('wait')),
    Breaks: duration(spentOn('break')),
    Cost: cost(route.totalCost),
  });
}
