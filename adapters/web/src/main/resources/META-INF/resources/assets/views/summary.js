// The top of a page: its title, its downloads and its key figures.

import { address } from '../lib/addresses.js';
import * as h from '../lib/html.js';
import { chosenZone } from '../lib/time.js';
import { row } from './parts.js';

const FORMATS = {
  csv: { name: 'CSV', purpose: 'for a spreadsheet' },
  geojson: { name: 'GeoJSON', purpose: 'for a map' },
  gpx: { name: 'GPX', purpose: 'for a phone or satnav' },
  json: { name: 'JSON', purpose: 'to send back to the solver' },
  zip: { name: 'ZIP', purpose: "for Google's Fleet Routing App" },
  vroom: { name: 'VROOM', purpose: 'its input and output' },
};

/**
 * @param {string} title
 * @param {Child} details
 * @param {Child} [controls]
 */
export function pageHeading(title, details, controls) {
  return h.div({ class: 'heading' }, h.div(h.h1(title), h.div({ class: 'row muted' }, details)), row(controls));
}

/** @param {Record<string, Child>} values */
export function figures(values) {
  const pairs = Object.entries(values).map(([name, value]) => h.div(h.dt(name), h.dd(value)));
  return h.dl({ class: 'figures' }, pairs);
}

/** @param {string[]} tags */
export function tagLinks(tags) {
  return tags.map((tag) => h.a({ class: 'tag', href: address('/', { tag }) }, tag));
}

/**
 * @param {string} path of the plan or route in the API
 * @param {{withZip?: boolean, withVroom?: boolean, revision?: number}} options
 */
export function exportLinks(path, { withZip = false, withVroom = false, revision }) {
  const offered = Object.entries(FORMATS).filter(
    ([format]) => (withZip || format !== 'zip') && (withVroom || format !== 'vroom'),
  );
  // So that the file adds up to the page's figures.
  const include = path.startsWith('/v1/plans/') ? 'ends,skipped' : 'ends';
  const links = offered.map(([format, { name, purpose }]) => {
    const href = address(`${path}/export`, {
      format,
      revision,
      ...(format === 'csv' && { timeZone: chosenZone(), include }),
    });
    return h.a({ class: 'button', href, download: '', title: `Download ${name}, ${purpose}` }, name);
  });
  return h.div({ class: 'joined', role: 'group', 'aria-label': 'Download' }, h.span('Download'), links);
}
