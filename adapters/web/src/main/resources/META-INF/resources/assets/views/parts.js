// The small pieces that every page is made of.

import { lookOf } from '../lib/drawing.js';
import * as h from '../lib/html.js';

/**
 * @param {string} title
 * @param {...Child} children
 */
export function card(title, ...children) {
  return h.section({ class: 'card', 'aria-label': title }, h.h2(title), ...children);
}

/** @param {...Child} children */
export const row = (...children) => h.div({ class: 'row' }, ...children);

/** @param {...Child} children */
export const stack = (...children) => h.div({ class: 'stack' }, ...children);

/** @param {...Child} children */
export const actions = (...children) => h.div({ class: 'actions' }, ...children);

/** @param {...Child} text */
export const note = (...text) => h.p({ class: 'muted' }, ...text);

/** @param {...Child} text */
export const muted = (...text) => h.span({ class: 'muted' }, ...text);

/**
 * @param {string} href
 * @param {string} text
 */
export const buttonLink = (href, text) => h.a({ class: 'button', href }, text);

/**
 * One that sends no form.
 * @param {Child} text
 * @param {() => unknown} onclick
 * @param {Attributes} [attributes]
 */
export const button = (text, onclick, attributes) => h.button({ type: 'button', onclick, ...attributes }, text);

/**
 * @param {string} label
 * @param {Child} control
 * @param {string} [fault] what is wrong with its text
 */
export function field(label, control, fault) {
  return h.label({ class: 'field' }, h.span(label), control, fault && h.em({ role: 'alert' }, fault));
}

/**
 * @param {Attributes} attributes with a `value` if a script keeps it, and otherwise a `defaultValue`
 * @param {Choices} choices
 */
export function dropdown({ defaultValue, ...attributes }, choices) {
  const options = choices.map(([value, text]) =>
    h.option({ key: value, value, defaultSelected: `${value}` === `${defaultValue}` }, text),
  );
  return h.select(attributes, options);
}

/**
 * A form that a script handles, in place of the browser's sending it.
 * @param {() => unknown} submit
 * @param {...Child} children
 */
export function scriptedForm(submit, ...children) {
  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    submit();
  }
  return h.form({ class: 'stack', onsubmit }, ...children);
}

/**
 * The colour and shape of a vehicle's stops on the map.
 * @param {Vehicle} vehicle
 */
export const swatch = (vehicle) => h.i({ class: 'swatch', style: lookOf(vehicle) });

/** @param {Record<string, Child>} values of which the blank ones are left out */
export function facts(values) {
  const pairs = Object.entries(values).map(([name, value]) => value && [h.dt(name), h.dd(value)]);
  return h.dl({ class: 'facts' }, pairs);
}

/**
 * The names of those that hold, for a class attribute.
 * @param {Record<string, unknown>} conditions
 */
export function classes(conditions) {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(' ');
}
