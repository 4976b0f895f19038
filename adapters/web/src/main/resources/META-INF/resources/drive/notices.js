import * as h from '../assets/lib/html.js';
import { reportName } from '../assets/lib/names.js';
import { count, number } from '../assets/lib/units.js';
import { refusalText } from '../assets/lib/wording.js';
import { Hitch } from './line.js';

/** @import { Cab } from './cab.js' */

const LOCKED = 'This link has expired or was revoked. Ask your dispatcher for a new one.';
const HELD = 'This route is no longer the plan for your day. Your reports are kept on this phone. Ask your dispatcher.';
const STRANDED = 'The office has made a new plan, and your vehicle is not in it. Ask your dispatcher.';
const FULL = "This phone's storage is full. Keep this page open until all is sent.";
const HITCHES = { offline: 'No signal', busy: 'The service is busy', locked: '', held: '' };

/**
 * "All sent" only if all is stored.
 * @param {Cab} cab
 */
export function signalStatus({ outbox: { trouble, waiting, refusals, route }, album }) {
  const refused = refusals.length + album.refused.length;
  const troubles = [
    trouble instanceof Hitch ? HITCHES[trouble.kind] : trouble !== undefined && 'Not sent',
    waiting.length > 0 && `${count(waiting.length, 'report')} waiting`,
    album.waiting.length > 0 && `${count(album.waiting.length, 'picture')} waiting`,
    refused > 0 && `${number(refused)} not stored`,
  ].filter(Boolean);
  const calm = route && !route.isLocked && trouble === undefined ? 'All sent' : '';
  return h.p({ role: 'status', class: troubles.length > 0 ? 'waiting' : 'sent' }, troubles.join(' · ') || calm);
}

/**
 * @param {Cab} cab
 * @param {boolean} isFull
 */
export function driverNotices({ outbox, album }, isFull) {
  const { trouble, route, refusals } = outbox;
  const hitch = trouble instanceof Hitch ? trouble.kind : undefined;
  const forget = () => {
    outbox.forgetRefusals();
    album.drop(({ refusal }) => refusal);
  };
  const notices = [
    (hitch === 'locked' || route?.isLocked) && h.p(LOCKED),
    hitch === 'held' && h.p(HELD),
    !hitch && trouble !== undefined && h.p(`This page has met an error, and keeps your reports: ${trouble}`),
    route?.superseded === 'NO_VEHICLE' && h.p(STRANDED),
    isFull && h.p(FULL),
    ...refusals.map(({ report, stopName, type, why }) =>
      h.p(
        h.b(`Not stored: ${[reportName(report), stopName].filter(Boolean).join(', ')}. `),
        refusalText({ type, message: why }),
        ' Tell your dispatcher.',
      ),
    ),
    ...album.refused.map(({ kind, stopName, refusal }) =>
      h.p(
        h.b(`Not stored: the ${kind.toLowerCase()} for ${stopName}. `),
        refusalText({ type: refusal?.type, message: refusal?.detail ?? '' }),
        ' Tell your dispatcher.',
      ),
    ),
    refusals.length + album.refused.length > 0 && h.button({ onclick: forget }, 'I have told them'),
  ];
  return h.div({ role: 'alert', class: notices.some(Boolean) ? 'card trouble' : undefined }, notices);
}
