// The only way that data gets into a page. A string always becomes text, never markup.

export const a = tag('a');
export const b = tag('b');
export const button = tag('button');
export const code = tag('code');
export const dd = tag('dd');
export const dialog = tag('dialog');
export const div = tag('div');
export const dl = tag('dl');
export const dt = tag('dt');
export const em = tag('em');
export const figcaption = tag('figcaption');
export const figure = tag('figure');
export const fieldset = tag('fieldset');
export const legend = tag('legend');
export const ol = tag('ol');
export const form = tag('form');
export const h1 = tag('h1');
export const h2 = tag('h2');
export const h3 = tag('h3');
export const i = tag('i');
export const input = tag('input');
export const label = tag('label');
export const li = tag('li');
export const option = tag('option');
export const p = tag('p');
export const progress = tag('progress');
export const section = tag('section');
export const select = tag('select');
export const small = tag('small');
export const span = tag('span');
export const table = tag('table');
export const tbody = tag('tbody');
export const td = tag('td');
export const th = tag('th');
export const thead = tag('thead');
export const tr = tag('tr');
export const ul = tag('ul');

/**
 * @param {keyof SVGElementTagNameMap} name
 * @param {Attributes} attributes
 * @param {...Child} children
 */
export function svg(name, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  setAttributes(element, attributes);
  append(element, children);
  return element;
}

/**
 * Replaces the element's children.
 * @param {Element} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  element.replaceChildren();
  append(element, children);
}

/**
 * An element of the shell.
 * @param {string} selector
 */
export function existing(selector) {
  const element = document.querySelector(selector);
  if (!element) throw new Error(`The shell has no ${selector}`);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @returns {(first?: Attributes | Child, ...children: Child[]) => HTMLElementTagNameMap[Name]}
 */
function tag(name) {
  return (first, ...children) => {
    const element = document.createElement(name);
    if (isAttributes(first)) setAttributes(element, first);
    else append(element, first);
    append(element, children);
    return element;
  };
}

/**
 * @param {Attributes | Child} argument
 * @returns {argument is Attributes}
 */
function isAttributes(argument) {
  return argument?.constructor === Object;
}

/**
 * @param {HTMLElement | SVGElement} element
 * @param {Attributes} attributes
 */
function setAttributes(element, { style = {}, ...attributes }) {
  // The Content-Security-Policy forbids a style attribute, but not this.
  for (const [property, value] of Object.entries(style)) {
    element.style.setProperty(property, String(value));
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    } else if (value !== false && value !== null && value !== undefined) {
      element.setAttribute(name, value === true ? '' : String(value));
    }
  }
}

/**
 * @param {Element} element
 * @param {Child} child
 */
function append(element, child) {
  if (Array.isArray(child)) child.forEach((each) => append(element, each));
  else if (typeof child === 'number') element.append(String(child));
  else if (child) element.append(child);
}
