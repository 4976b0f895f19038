// What takes the place of the stop's card when a tap needs a second one.

import * as h from '../assets/lib/html.js';
import { FAILURE_REASONS } from '../assets/lib/names.js';
import { count } from '../assets/lib/units.js';
import { noteField, titleOf } from './card.js';
import { proofForm, signatureCard } from './proof.js';

/** @import { Cab } from './cab.js' */
/** @import { View } from './screen.js' */

/**
 * @param {Cab} cab
 * @param {View} view
 */
export function questionCard(cab, view) {
  return h.section({ class: 'card', 'aria-label': 'Question' }, contentOf(cab, view));
}

/**
 * @param {Cab} cab
 * @param {View} view
 */
function contentOf(cab, view) {
  const { shown, day, question, typed } = view;
  if (question === 'ENDED' || !shown) {
    const open = day.stops.filter(({ state }) => state === 'OPEN');
    return [
      h.h2({ role: 'alert' }, `End the day with ${count(open.length, 'stop')} open?`),
      h.p('The office will see them as not attempted:'),
      h.ul(open.map((stop) => h.li(titleOf(stop), stop.isPickup && ' (pickup)'))),
    ];
  }
  if (question === 'PROOF') return proofForm(cab, view, shown);
  if (question === 'SIGNATURE') return signatureCard(shown);
  const reasons = /** @type {Api.Reason[]} */ (Object.keys(FAILURE_REASONS)).map((reason) =>
    h.button({ 'aria-pressed': typed.reason === reason, onclick: () => cab.type({ reason }) }, FAILURE_REASONS[reason]),
  );
  return [
    h.h2({ role: 'alert' }, question === 'FAILED' ? `Why did ${titleOf(shown)} fail?` : `Why skip ${titleOf(shown)}?`),
    h.div({ class: 'reasons' }, reasons),
    noteField(cab, view, shown),
  ];
}
