import { address, get } from '../lib/api.js';
import { card, empty, h } from '../lib/dom.js';
import { loadDrawing, vehicleName } from '../lib/drawing.js';
import { Focus } from '../lib/focus.js';
import { period } from '../lib/time.js';
import { cost, distance, duration, number } from '../lib/units.js';
import { costBreakdown } from '../views/costs.js';
import { delayDialog } from '../views/delay.js';
import { countBadges, findingList, place } from '../views/findings.js';
import { loadCharts } from '../views/loads.js';
import { routeMap } from '../views/map.js';
import { revisionTable } from '../views/revisions.js';
import { stopTable } from '../views/stops.js';
import { exportLinks, figures, pageHeading, tagLinks } from '../views/summary.js';
import { timeline } from '../views/timeline.js';
import { zoneHint } from '../views/zones.js';

/** @type {import('../main.js').Page} */
export async function render({ id, query, session, signal }) {
  const stored = await get(`/v1/routes/${id}`, { revision: query.get('revision') });
  const [drawing, history] = await Promise.all([
    loadDrawing(`/ui/routes/${id}/revisions/${stored.revision}`),
    get(`/v1/routes/${id}/revisions`),
  ]);
  const [route] = drawing.routes;
  const newest = history.revisions[0].revision;
  const findings = place(stored.findings, route);
  const focus = new Focus();
  const editable = session.mayWrite && stored.revision === newest && route.stops?.length > 0;
  const delay = editable && delayDialog(route, stored.revision, findings, focus);

  const content = [
    pageHeading(vehicleName(route),
      [
        route.used && period(route.start, route.end),
        zoneHint(drawing),
        h('span', { class: 'badge' }, `Revision ${stored.revision}`),
        countBadges(stored.findingCounts),
        tagLinks(stored.tags),
      ],
      [
        stored.planId && h('a', { class: 'button', href: address(`/plans/${stored.planId}`, { route: id }) }, 'Open the plan'),
        exportLinks(`/v1/routes/${id}`, ['csv', 'geojson', 'gpx', 'json'], { revision: stored.revision }),
        delay && h('button', { class: 'primary', onclick: delay.open }, 'Report a delay'),
      ]),
    stored.revision < newest &&
      h('p', { class: 'notice' }, 'This is an earlier revision. ', h('a', { href: `/routes/${id}` }, `Open revision ${newest}, the newest.`)),
    ...(route.used ? views(drawing, stored, findings, focus, signal) : [card('Stops', empty("This vehicle isn't used."))]),
    card('Revisions', revisionTable(id, history, stored.revision)),
    delay?.element,
  ];
  if (route.used && query.has('stop')) focus.choose(route, query.get('stop') - 1);
  return { title: vehicleName(route), content };
}

function views(drawing, stored, findings, focus, signal) {
  const [route] = drawing.used;
  const spent = (kind) => route.segments.reduce((sum, part) => sum + (part.kind === kind ? part.end - part.start : 0), 0);
  return [
    figures([
      ['Stops', number(route.stops.length)],
      ['Distance', distance(route.legs.reduce((sum, leg) => sum + leg.meters, 0))],
      ['Total time', duration(route.end - route.start)],
      ['Travel', duration(route.legs.reduce((sum, leg) => sum + leg.travel, 0))],
      ['At stops', duration(spent('visit'))],
      ['Waiting', duration(spent('wait'))],
      ['Breaks', duration(spent('break'))],
      ['Cost', cost(route.totalCost)],
    ]),
    timeline(drawing, findings, focus, signal),
    h('div', { class: 'split' }, card('Stops', stopTable(route, findings, focus)), routeMap(drawing, findings, focus, signal)),
    h('div', { class: 'split' },
      card('Load', loadCharts(route, focus)),
      h('div', { class: 'stack' },
        card('Findings', findingList(findings, stored.findingCounts, focus)),
        card('Costs', costBreakdown(route)))),
  ];
}
