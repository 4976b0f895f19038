// The small pieces that every page is made of.

import * as h from '../lib/html.js';

/**
 * @param {string} title
 * @param {...Child} children
 */
export function card(title, ...children) {
  return h.section({ class: 'card', 'aria-label': title }, h.h2(title), children);
}

/** @param {...Child} children */
export const row = (...children) => h.div({ class: 'row' }, children);

/** @param {...Child} children */
export const stack = (...children) => h.div({ class: 'stack' }, children);

/** @param {...Child} children */
export const actions = (...children) => h.div({ class: 'actions' }, children);

/** @param {...Child} text */
export const note = (...text) => h.p({ class: 'muted' }, text);

/** @param {...Child} text */
export const muted = (...text) => h.span({ class: 'muted' }, text);

/**
 * @param {string} href
 * @param {string} text
 */
export const buttonLink = (href, text) => h.a({ class: 'button', href }, text);

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export const field = (label, control) => h.label({ class: 'field' }, h.span(label), control);

/**
 * @param {Attributes} attributes
 * @param {Choices} choices
 * @param {string | number} [chosen]
 */
export function dropdown(attributes, choices, chosen) {
  const options = choices.map(([value, text]) => h.option({ value, selected: `${value}` === `${chosen}` }, text));
  return h.select(attributes, options);
}

/**
 * A form that a script handles, in place of the browser's sending it.
 * @param {() => unknown} submit
 * @param {...Child} children
 */
export function scriptedForm(submit, ...children) {
  const form = h.form({ class: 'stack' }, children);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submit();
  });
  return form;
}

/**
 * The colour and shape of a route's stops on the map.
 * @param {Route} route
 */
export const swatch = (route) => h.i({ class: 'swatch', style: route.look });

/**
 * Shows a modal dialog, which leaves the page when it closes.
 * @param {string} title
 * @param {HTMLElement} content
 */
export function openDialog(title, content) {
  content.prepend(h.h2(title));
  const dialog = h.dialog({ 'aria-label': title, onclose: () => dialog.remove() }, content);
  h.existing('main').append(dialog);
  dialog.showModal();
  return dialog;
}
