import { address } from '../lib/api.js';
import { empty, fill, h } from '../lib/dom.js';
import { shipmentName, stopKind, vehicleName } from '../lib/drawing.js';
import { when } from '../lib/time.js';
import { cost, count, distance, duration, number, words } from '../lib/units.js';

/** @typedef {import('../lib/drawing.js').Route} Route */

export const span = ({ start, end }, route) => `${when(start, route.start)}–${when(end, start)}`;

export const stopTitle = (route, index) => `${index + 1}. ${shipmentName(route.stops[index])}`;

export function loadText(loads) {
  return Object.entries(loads).map(([type, amount]) => `${number(BigInt(amount))} ${type}`).join(', ');
}

export function windowText(stop, route) {
  const range = (start, end) => {
    if (start === undefined) return end === undefined ? '' : `by ${when(end, route.start)}`;
    return end === undefined ? `from ${when(start, route.start)}` : span({ start, end }, route);
  };
  const describe = ({ start, end, softStart, softEnd }) => {
    const best = range(softStart, softEnd);
    return [range(start, end), best && `best ${best}`].filter(Boolean).join(', ');
  };
  return stop.windows.map(describe).filter(Boolean).join(' or ');
}

/** What a tooltip says of a segment. */
export function segmentDetails(route, segment) {
  const { kind, index, shortfall } = segment;
  const stop = kind === 'visit' && route.stops[index];
  const window = stop && windowText(stop, route);
  const goal = index < route.stops.length ? stopTitle(route, index) : "the route's end";
  return [
    h('b', {}, stop ? stopTitle(route, index) : words(kind)),
    h('div', {}, `${vehicleName(route)} · ${span(segment, route)} · ${duration(segment.end - segment.start)}`),
    stop && h('div', {}, stopKind(stop), window && ` · window ${window}`),
    kind === 'travel' && h('div', {}, `${distance(route.legs[index].meters)} to ${goal}`),
    shortfall && h('div', {}, `▲ ${duration(shortfall)} short of time`),
  ];
}

/** Describes the chosen route or stop, and reads it out to a screen reader. */
export function choiceDetails(focus) {
  const hint = () => empty('Choose a vehicle or a stop on the timeline or the map.');
  const element = h('div', { class: 'choice', 'aria-live': 'polite' }, hint());
  focus.on('choice', () => {
    const { route, stop } = focus;
    if (!route) return fill(element, hint());
    const facts = (stop === undefined ? routeFacts(route) : stopFacts(route, stop)).filter(([, value]) => value);
    return fill(element,
      h('h3', {}, stop === undefined ? vehicleName(route) : stopTitle(route, stop)),
      h('dl', { class: 'facts' }, facts.map(([name, value]) => [h('dt', {}, name), h('dd', {}, value)])),
      h('div', { class: 'row' },
        h('a', { class: 'button', href: routeAddress(route, stop) }, 'Open the route'),
        h('button', { onclick: () => focus.choose() }, 'Show all')));
  });
  return element;
}

/** Addresses count stops from 1, as the pages do. */
export function routeAddress({ id }, stop) {
  return address(`/routes/${id}`, { stop: stop === undefined ? null : stop + 1 });
}

function routeFacts(route) {
  const meters = route.legs.reduce((sum, leg) => sum + leg.meters, 0);
  return [
    ['Time', `${span(route, route)} (${duration(route.end - route.start)})`],
    ['Work', `${count(route.stops.length, 'stop')}, ${distance(meters)}`],
    ['Cost', cost(route.totalCost)],
  ];
}

function stopFacts(route, index) {
  const stop = route.stops[index];
  return [
    ['Vehicle', vehicleName(route)],
    [stopKind(stop), span(stop, route)],
    ['Place', stop.visitLabel],
    ['Window', windowText(stop, route)],
    ['Load after', loadText(route.legs[index + 1].loads)],
  ];
}
