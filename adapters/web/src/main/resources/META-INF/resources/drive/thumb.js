// The buttons at the bottom of the screen, which are always about what is shown above them.

import * as h from '../assets/lib/html.js';
import { reportedKey } from '../assets/lib/names.js';
import { titleOf } from './card.js';
import { keepSignature } from './proof.js';

/** @import { Cab } from './cab.js' */
/** @import { View } from './screen.js' */

/**
 * Changes whenever a tap in the same place would do something else.
 * @param {View} view
 */
export function meaningOfButtons({ day, shown, changes, question }) {
  const stop = shown && [reportedKey(shown), shown.shipmentLabel, shown.others?.length, shown.state];
  return JSON.stringify([stop, question, !question && changes, day.hasStarted, day.hasEnded, day.isResting]);
}

/**
 * @param {Cab} cab
 * @param {View} view
 */
export function thumbButtons(cab, { day, shown, changes, question, missing }) {
  /** @type {(text: string, look: string, onclick: () => void) => Child} */
  const large = (text, look, onclick) => h.button({ class: `large ${look}`, onclick }, text);
  const back = large(question === 'ENDED' ? 'Keep going' : 'Back', '', () => cab.ask(undefined));
  const onward = large('Next stop', '', () => cab.showNext());

  const done = () => cab.reportStop({ kind: 'DEPARTED', outcome: 'SUCCEEDED' });

  if (question === 'SIGNATURE' && shown)
    return [large('Back', '', () => cab.ask('PROOF')), large('Keep it', 'primary', () => keepSignature(cab, shown))];
  if (question === 'PROOF' && shown?.state === 'SUCCEEDED')
    return [back, large('Send', 'primary', () => cab.sendPictures())];
  // The driver knows best: a recipient may refuse to sign.
  if (question === 'PROOF')
    return [back, missing.length > 0 ? large('Done without', 'bad', done) : large('Done', 'good', done)];
  if (question === 'ENDED') return [back, large('End it anyway', 'bad', () => cab.reportVan('ENDED'))];
  if (question === 'FAILED')
    return [back, large('It failed', 'bad', () => cab.reportStop({ kind: 'DEPARTED', outcome: 'FAILED' }))];
  if (question === 'SKIPPED') return [back, large('Skip it', 'bad', () => cab.reportStop({ kind: 'SKIPPED' }))];
  if (changes.length > 0) return [large('OK', 'primary wide', () => cab.acknowledge())];
  if (day.hasEnded) return [];
  if (day.isResting) return [large('End the break', 'primary wide', () => cab.reportVan('BREAK_ENDED'))];
  if (!shown)
    return [
      day.next
        ? large('Next stop', 'wide', () => cab.showNext())
        : large('End the day', 'primary wide', () => cab.reportVan('ENDED')),
    ];
  // The card itself may have been scrolled out of sight.
  const name = h.b({ class: 'wide' }, titleOf(shown), shown.isPickup && ' (pickup)');
  if (shown.state === 'SUCCEEDED') return [name, large('It failed after all', 'bad', () => cab.ask('FAILED')), onward];

  const isHere = shown.state === 'ARRIVED';
  const arrive = () => isHere || cab.reportStop({ kind: 'ARRIVED' });
  return [
    name,
    large('Failed', 'bad small', () => cab.ask('FAILED')),
    shown.state === 'OPEN' || isHere
      ? large('Skip', 'small', () => cab.ask('SKIPPED'))
      : large('Next stop', 'small', () => cab.showNext()),
    h.button({ class: 'large primary', 'aria-disabled': isHere, onclick: arrive }, 'Arrived'),
    large('Done', 'good', missing.length > 0 ? () => cab.ask('PROOF') : done),
  ];
}
