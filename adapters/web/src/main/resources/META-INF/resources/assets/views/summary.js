import { address } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { zone } from '../lib/time.js';

const FORMATS = {
  csv: ['CSV', 'for a spreadsheet'],
  geojson: ['GeoJSON', 'for a map'],
  gpx: ['GPX', 'for a phone or satnav'],
  json: ['JSON', 'to send back to the solver'],
  zip: ['ZIP', "for Google's Fleet Routing App"],
};

export function pageHeading(title, details, actions) {
  return h('div', { class: 'heading' },
    h('div', {}, h('h1', {}, title), h('div', { class: 'row muted' }, details)),
    h('div', { class: 'row' }, actions));
}

/** @param {[name: string, value: string][]} values */
export function figures(values) {
  const figure = ([name, value]) => h('div', {}, h('dt', {}, name), h('dd', {}, value));
  return h('dl', { class: 'figures' }, values.map(figure));
}

export function tagLinks(tags) {
  return tags.map((tag) => h('a', { class: 'tag', href: address('/', { tag }) }, tag));
}

export function exportLinks(path, formats, parameters = {}) {
  const link = (format) => {
    const [name, purpose] = FORMATS[format];
    const href = address(`${path}/export`, { format, timeZone: format === 'csv' ? zone() : null, ...parameters });
    return h('a', { class: 'button', href, download: true, title: `Download ${name}, ${purpose}` }, name);
  };
  return h('div', { class: 'joined', role: 'group', 'aria-label': 'Download' }, h('span', {}, 'Download'), formats.map(link));
}
