import * as h from '../../lib/html.js';
import { FAILURE_REASONS, STOP_STATES, vehicleName, words } from '../../lib/names.js';
import { dateAndClock } from '../../lib/time.js';
import { distance } from '../../lib/units.js';
import { card, facts, note } from '../parts.js';
import { REQUIREMENTS } from './contact.js';

/**
 * What shows that an order was served, or tried. It is nothing until there is something to show.
 * @param {Api.Order} order
 */
export function proofCard({ attempts, attachments, missingProof = [] }) {
  if (attempts.length === 0 && attachments.length === 0) return undefined;
  const missing = missingProof.map((need) => REQUIREMENTS[need]).join(', ');
  return card(
    'Proof',
    missing && h.p({ class: 'notice bad' }, `Missing: ${missing}.`),
    attempts.map((attempt, i) => [
      h.h3(`${attempt.isPickup ? 'Pickup' : 'Delivery'}${attempts.length > 1 ? `, call ${i + 1}` : ''}`),
      attemptFacts(attempt),
    ]),
    h.div({ class: 'pictures' }, attachments.map(picture)),
  );
}

/** @param {Api.Attempt} attempt */
function attemptFacts({
  vehicleIndex,
  vehicleLabel: label,
  arrivalTime,
  departureTime,
  outcome,
  reason,
  recipient,
  barcodes,
  location,
  distanceMeters,
  note: said,
}) {
  const accuracy = location?.accuracyMeters !== undefined && `within ${distance(location.accuracyMeters)}`;
  const offset = distanceMeters !== undefined && `${distance(distanceMeters)} from the stop`;
  return facts({
    Outcome: outcome
      ? [STOP_STATES[outcome], reason && FAILURE_REASONS[reason]].filter(Boolean).join(': ')
      : 'Not reported',
    Van: vehicleName({ vehicleIndex, label }),
    Arrived: arrivalTime && dateAndClock(Date.parse(arrivalTime)),
    Left: departureTime && dateAndClock(Date.parse(departureTime)),
    Place:
      location &&
      [`${location.latitude.toFixed(5)}, ${location.longitude.toFixed(5)}`, accuracy, offset]
        .filter(Boolean)
        .join(' · '),
    'Taken by': recipient,
    Barcodes: barcodes?.join(', '),
    Note: said,
  });
}

/** @param {Api.Order['attachments'][number]} attachment */
function picture({ id, kind, url, createTime }) {
  const caption = `${words(kind)}, stored ${dateAndClock(Date.parse(createTime))}`;
  // Behind a proxy, the browser knows the service's address better than the service does.
  const src = url && new URL(url, location.href).pathname;
  return h.figure(
    { key: id },
    src ? h.img({ src, alt: `The ${kind.toLowerCase()}` }) : note('It is no longer kept.'),
    h.figcaption(h.small(caption)),
  );
}
