/** @typedef {Node | string | number | false | null | undefined | Child[]} Child */

/**
 * Makes an element. A string always becomes text, never markup: this is the only way that data gets into a page.
 * @param {string} tag
 * @param {object} [attributes] `on…` adds a listener, `style` sets CSS properties, and false or null sets nothing
 * @param {...Child} children
 */
export function h(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

/** Like {@link h}, for SVG. */
export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** Replaces the element's children. */
export function fill(element, ...children) {
  const content = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) content.append(child);
  }
  element.replaceChildren(content);
  return element;
}

export function card(title, ...children) {
  return h('section', { class: 'card', 'aria-label': title }, h('h2', {}, title), children);
}

export function field(label, control) {
  return h('label', { class: 'field' }, h('span', {}, label), control);
}

/** @param {[value: string | number, text: string][]} options */
export function select(attributes, options, chosen) {
  const option = ([value, text]) => h('option', { value, selected: String(value) === String(chosen) }, text);
  return h('select', attributes, options.map(option));
}

export function empty(...text) {
  return h('p', { class: 'muted' }, text);
}

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'style') {
      Object.entries(value).forEach(([property, setting]) => element.style.setProperty(property, setting));
    } else if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  return children.length ? fill(element, children) : element;
}
