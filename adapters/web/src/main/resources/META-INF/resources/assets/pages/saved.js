// The page that the command `view` writes. Its plan is in the file, and there is no service behind it.

import { solverCredit } from '../lib/credit.js';
import { toDrawing } from '../lib/drawing.js';
import * as h from '../lib/html.js';
import { date, goByZoneOf, zoneChoice } from '../lib/time.js';
import { countBadges } from '../views/badges.js';
import { planTotals, planViews } from '../views/plan/overview.js';
import { alertBox } from '../views/problem.js';
import { pageHeading } from '../views/summary.js';
import { pageZone, zonePicker } from '../views/zones.js';

const UNSOUND = 'This plan contradicts itself. It has no totals, and a route with an error of its own is not drawn.';

/** @type {SavedPlan} */
const plan = JSON.parse(h.existing('#plan').textContent ?? '');
const drawing = { ...toDrawing(plan.drawing), standalone: true };
const main = h.existing('main');

function show() {
  const { name, metrics, skippedShipmentCount, findingCounts } = plan;
  const details = [
    drawing.used.length > 0 && h.span(date(drawing.start)),
    pageZone(drawing),
    countBadges(findingCounts),
    solverCredit(drawing.source),
  ];
  const content = [
    pageHeading(name, details, zonePicker({})),
    metrics ? planTotals({ metrics, skippedShipmentCount }, drawing) : alertBox(h.p(UNSOUND)),
    planViews({ plan, drawing: { ...drawing } }),
  ];
  h.render(content, main);
  main.ariaBusy = 'false';
}

document.title = `${plan.name} · Routebook`;
goByZoneOf(plan);
zoneChoice.watch(show);
show();
