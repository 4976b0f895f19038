// What views are written in. Each call describes an element for Preact, in which a string is always text.

import { Component, createElement, render } from './preact.js';

export { render };

export const a = tag('a');
export const b = tag('b');
export const button = tag('button');
export const canvas = tag('canvas');
export const code = tag('code');
export const dd = tag('dd');
export const dialog = tag('dialog');
export const div = tag('div');
export const dl = tag('dl');
export const dt = tag('dt');
export const em = tag('em');
export const fieldset = tag('fieldset');
export const figcaption = tag('figcaption');
export const figure = tag('figure');
export const footer = tag('footer');
export const form = tag('form');
export const h1 = tag('h1');
export const h2 = tag('h2');
export const h3 = tag('h3');
export const i = tag('i');
export const img = tag('img');
export const input = tag('input');
export const label = tag('label');
export const legend = tag('legend');
export const li = tag('li');
export const nav = tag('nav');
export const ol = tag('ol');
export const option = tag('option');
export const p = tag('p');
export const path = tag('path');
export const progress = tag('progress');
export const section = tag('section');
export const select = tag('select');
export const small = tag('small');
export const span = tag('span');
export const svg = tag('svg');
export const table = tag('table');
export const tbody = tag('tbody');
export const td = tag('td');
export const textarea = tag('textarea');
export const th = tag('th');
export const thead = tag('thead');
export const tr = tag('tr');
export const ul = tag('ul');

/**
 * A view with a state of its own, which lasts for as long as it keeps its place or its key.
 * @template {object} Props
 * @param {(props: Props) => Child} view
 * @returns {(props: Props & {key?: string | number}) => Child}
 */
export function component(view) {
  return (props) => createElement(view, props);
}

/**
 * A view that is too long to go through again while its props are the same. Sets are compared by what they hold.
 * @template {object} Props
 * @param {(props: Props) => Child} view
 * @returns {(props: Props & {key?: string | number}) => Child}
 */
export function remembered(view) {
  /** @extends {Component<Props>} */
  class Remembered extends Component {
    /** @param {Props} next */
    shouldComponentUpdate(next) {
      return Object.entries(next).some(
        ([name, value]) => !isSame(value, this.props[/** @type {keyof Props} */ (name)]),
      );
    }

    render() {
      return view(this.props);
    }
  }
  return (props) => createElement(Remembered, props);
}

/**
 * For a library that takes real elements.
 * @param {Child} view one element
 */
export function toElement(view) {
  const holder = document.createElement('div');
  render(view, holder);
  return /** @type {HTMLElement} */ (holder.firstElementChild);
}

/**
 * An element of the page's own file.
 * @param {string} selector
 */
export function existing(selector) {
  const element = document.querySelector(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

/**
 * @param {unknown} one
 * @param {unknown} other
 */
function isSame(one, other) {
  if (!(one instanceof Set && other instanceof Set)) return one === other;
  return one.size === other.size && [...one].every((item) => other.has(item));
}

/**
 * @param {string} name
 * @returns {(first?: Attributes | Child, ...children: Child[]) => Child}
 */
function tag(name) {
  return (first, ...children) =>
    isAttributes(first) ? createElement(name, first, ...children) : createElement(name, null, first, ...children);
}

/**
 * @param {Attributes | Child} argument
 * @returns {argument is Attributes}
 */
function isAttributes(argument) {
  return argument?.constructor === Object;
}

/**
 * What is in the field that an event came from.
 * @param {Event} event
 */
export const textOf = (event) => /** @type {HTMLInputElement} */ (event.target).value;
