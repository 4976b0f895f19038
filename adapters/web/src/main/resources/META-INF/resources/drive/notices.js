import * as h from '../assets/lib/html.js';
import { reportName } from '../assets/lib/names.js';
import { count, number } from '../assets/lib/units.js';
import { refusalText } from '../assets/lib/wording.js';
import { Hitch } from './line.js';

/** @import { Outbox } from './outbox.js' */

const LOCKED = 'This link has expired or was revoked. Ask your dispatcher for a new one.';
const HELD = 'This route is no longer the plan for your day. Your reports are kept on this phone. Ask your dispatcher.';
const STRANDED = 'The office has made a new plan, and your vehicle is not in it. Ask your dispatcher.';
const FULL = "This phone's storage is full. Keep this page open until all is sent.";
const HITCHES = { offline: 'No signal', busy: 'The service is busy', locked: '', held: '' };

/**
 * "All sent" only if all is stored.
 * @param {Outbox} outbox
 */
export function signalStatus({ trouble, waiting, refusals, route }) {
  const troubles = [
    trouble instanceof Hitch ? HITCHES[trouble.kind] : trouble !== undefined && 'Not sent',
    waiting.length > 0 && `${count(waiting.length, 'report')} waiting`,
    refusals.length > 0 && `${number(refusals.length)} not stored`,
  ].filter(Boolean);
  const calm = route && !route.isLocked && trouble === undefined ? 'All sent' : '';
  return h.p({ role: 'status', class: troubles.length > 0 ? 'waiting' : 'sent' }, troubles.join(' · ') || calm);
}

/**
 * @param {Outbox} outbox
 * @param {boolean} isFull
 */
export function driverNotices(outbox, isFull) {
  const { trouble, route, refusals } = outbox;
  const hitch = trouble instanceof Hitch ? trouble.kind : undefined;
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
    refusals.length > 0 && h.button({ onclick: () => outbox.forgetRefusals() }, 'I have told them'),
  ];
  return h.div({ role: 'alert', class: notices.some(Boolean) ? 'card trouble' : undefined }, notices);
}
