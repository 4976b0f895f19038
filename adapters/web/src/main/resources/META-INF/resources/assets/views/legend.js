import * as h from '../lib/html.js';
import { words } from '../lib/names.js';

/** @type {Activity[]} */
export const ACTIVITIES = ['travel', 'visit', 'wait', 'break', 'delay'];

export function activityLegend(withForecast = false) {
  return h.ul(
    { class: 'legend' },
    ACTIVITIES.map((kind) => h.li(h.i({ class: `kind ${kind}` }), words(kind))),
    withForecast && [
      h.li(h.i({ class: 'kind visit forecast' }), 'Forecast'),
      h.li(h.i({ class: 'planned' }), 'Planned'),
    ],
  );
}
