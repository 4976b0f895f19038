import * as h from '../lib/html.js';
import { words } from '../lib/names.js';

/** @type {Activity[]} */
export const ACTIVITIES = ['travel', 'visit', 'wait', 'break', 'delay'];

export function activityLegend() {
  const entries = ACTIVITIES.map((kind) => h.li(h.i({ class: `kind ${kind}` }), words(kind)));
  return h.ul({ class: 'legend' }, entries);
}
