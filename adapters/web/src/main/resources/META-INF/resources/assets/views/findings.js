import { Problem } from '../lib/api.js';
import { empty, h } from '../lib/dom.js';
import { shipmentName, vehicleName } from '../lib/drawing.js';
import { when } from '../lib/time.js';
import { count, duration, millis, words } from '../lib/units.js';
import { paged, scrollWithin } from './tables.js';

/**
 * @typedef {{code: string, severity: string, path: string, message: string, missedBy?: string}} Finding
 * @typedef {Finding & {route?: import('../lib/drawing.js').Route, stop?: number}} PlacedFinding
 */

const PAGE_SIZE = 50;
const SIGNS = { ERROR: '✕', VIOLATION: '▲', WARNING: '●' };
const TITLES = {
  TRANSITION_COUNT: "Legs and stops don't pair up",
  MISSING_TIME: 'A time is missing',
  ROUTE_START: 'The route has two start times',
  TIME_ORDER: 'Time runs backwards',
  TRANSITION_TOTAL: "A leg's total time is wrong",
  TRANSITION_SUM: "A leg's times don't add up",
  NEGATIVE_VALUE: 'A value is below zero',
  BREAK_OVERLAP: 'A break overlaps something else',
  BREAK_DURATION: "A leg's break time is wrong",
  LOAD_CONTINUITY: "The load doesn't add up",
  LOAD_SIGN: 'A load goes the wrong way',
  VISIT_ORDER: 'Pickup and delivery are out of order',
  DUPLICATE_VEHICLE: 'A vehicle has two routes',
  SHIPMENT_ON_TWO_ROUTES: 'A shipment is on two routes',
  INDEX_OUT_OF_RANGE: 'The request lacks this vehicle or shipment',
  TRAFFIC_SHORTFALL: 'Traffic leaves too little time',
  BREAK_DURING_VISIT: 'A break falls during a stop',
  TIME_WINDOW: 'Missed time window',
  CAPACITY: 'Load outside its limit',
  DURATION_LIMIT: 'The route takes too long',
  DISTANCE_LIMIT: 'The route is too long',
  VEHICLE_NOT_ALLOWED: "This vehicle isn't allowed",
  BREAK_RULE: 'A break rule is broken',
  SHIPMENT_INCOMPLETE: 'A shipment is half done',
  PICKUP_TO_DELIVERY: 'A shipment is aboard too long',
  UNLOADING_ORDER: 'Unloaded out of turn',
  SHIPMENT_TYPE: 'A rule on shipment types is broken',
  PRECEDENCE: 'A stop comes too soon after another',
  TOO_MANY_VEHICLES: 'Too many vehicles',
  LOADS_UNEXPLAINED: 'The load changes without a stated demand',
  METRICS_MISMATCH: 'A stated total is off',
  COST_TOTAL: "Costs don't add up",
  POLYLINE_INVALID: "A line can't be drawn",
  UNKNOWN_FIELD: 'Unknown field',
  TEXT_ENCODING: 'Accents may be misread',
  SHIPMENT_MISSING: 'A shipment is unaccounted for',
  REQUEST_MISMATCH: 'This differs from the request',
  COST_MISMATCH: "A cost differs from the request's prices",
};

export function badge(severity, text = words(severity)) {
  const sign = h('span', { 'aria-hidden': 'true' }, SIGNS[severity]);
  return h('span', { class: `badge ${severity.toLowerCase()}` }, sign, text);
}

export function countBadges({ violations, warnings }) {
  if (violations + warnings === 0) return h('span', { class: 'badge sound' }, '✓ No findings');
  return [
    violations > 0 && badge('VIOLATION', count(violations, 'violation')),
    warnings > 0 && badge('WARNING', count(warnings, 'warning')),
  ];
}

/**
 * Ties findings to the used route and the stop that their paths name. A leg's finding goes to the stop it leads to.
 * @param {import('../lib/drawing.js').Route | import('../lib/drawing.js').Route[]} routes what the paths start from
 * @returns {PlacedFinding[]}
 */
export function place(findings, routes) {
  return findings.map((finding) => {
    const [, position, stop] = /^(?:\/routes\/(\d+))?(?:\/(?:visits|transitions)\/(\d+))?/.exec(finding.path);
    const route = Array.isArray(routes) ? routes[position] : routes;
    if (!route?.used) return finding;
    return { ...finding, route, stop: route.stops[stop] ? Number(stop) : undefined };
  });
}

/** The message in the page's terms: the viewer's clock, readable durations, and stops counted from 1. */
export function plainly({ message, route }) {
  const terms = /"[^"]*"|(\d{4}-\d\d-\d\dT[\d:.]+Z)|(-?\b[\d.]+s)\b|\b([Vv]isit|[Tt]ransition) (\d+)|\{(.+?)\}/g;
  const nouns = { Visit: 'Stop', visit: 'stop', Transition: 'Leg', transition: 'leg' };
  return message.replace(terms, (quoted, time, seconds, noun, index, loads) => {
    if (time) return when(Date.parse(time), route?.start ?? 0);
    if (seconds) return duration(millis(seconds));
    if (loads) return loads.replace(/([^ ][^=]*)=(-?\d+)(,|$)/g, '$2 $1$3');
    return noun ? `${nouns[noun]} ${Number(index) + 1}` : quoted;
  });
}

const headline = ({ code, severity }) => h('span', { class: 'headline' }, h('b', {}, TITLES[code] ?? words(code)), badge(severity));

/**
 * @param {PlacedFinding[]} findings
 * @param {import('../lib/focus.js').Focus} focus
 */
export function findingList(findings, { violations, warnings }, focus) {
  if (findings.length === 0) return empty('None: every check passed.');
  const buttons = new Map();
  const item = (finding) => {
    const { route, stop } = finding;
    const subject = route && [vehicleName(route), stop !== undefined && ` · ${shipmentName(route.stops[stop])}`];
    const text = [headline(finding), subject && h('span', {}, subject), h('span', { class: 'muted' }, plainly(finding))];
    if (!route) return h('li', {}, h('div', {}, text));
    buttons.set(finding, h('button', { 'aria-pressed': 'false', onclick: () => focus.choose(route, stop) }, text));
    return h('li', {}, buttons.get(finding));
  };
  const list = paged(findings, PAGE_SIZE, (page) => h('ul', { class: 'items' }, page.map(item)));
  focus.on('choice', () => {
    const first = findings.findIndex(({ route, stop }) => focus.isOn(route, stop));
    if (first >= 0 && !list.element.contains(document.activeElement)) list.reveal(first);
    buttons.forEach((button, { route, stop }) => (button.ariaPressed = focus.isOn(route, stop)));
    const shown = buttons.get(findings[first]);
    if (shown?.isConnected) scrollWithin(shown.closest('ul'), shown);
  });
  const unlisted = violations + warnings - findings.length;
  return [list.element, unlisted > 0 && empty(`${count(unlisted, 'more finding')} not listed.`)];
}

/** Why something was refused. Its findings keep the file's own terms, as the file is what must be corrected. */
export function problemNotice(problem, ...remedies) {
  if (!(problem instanceof Problem)) reportError(problem);
  const { findings = [] } = problem;
  const item = (finding) =>
    h('li', {}, h('div', {}, headline(finding), h('span', {}, finding.message), h('code', {}, finding.path)));
  return h('div', { class: 'notice problem', role: 'alert' },
    h('p', {}, findings.length ? 'This contradicts itself, so nothing was stored.' : problem.message),
    remedies,
    findings.length > 0 && paged(findings, PAGE_SIZE, (page) => h('ul', { class: 'items' }, page.map(item))).element);
}
