import { callAddress } from '../../lib/addresses.js';
import * as h from '../../lib/html.js';
import { facts } from '../parts.js';

/** @type {Record<Api.Requirement, string>} */
export const REQUIREMENTS = {
  PHOTO: 'a photo',
  SIGNATURE: 'a signature',
  NAME: "the recipient's name",
  BARCODES: 'its barcodes',
};

/**
 * Whom an order is for.
 * @param {Api.Details} details
 */
export function contactFacts(details) {
  const { reference, pickup, barcodes = [], requires = [], attributes = {} } = details;
  return [
    facts({
      Reference: reference,
      ...reachedAt(details),
      Barcodes: barcodes.join(', '),
      'Proof needed': requires.map((need) => REQUIREMENTS[need]).join(', '),
    }),
    Object.keys(attributes).length > 0 && facts(attributes),
    pickup && [h.h3('Pickup'), facts(reachedAt(pickup))],
  ];
}

/** @param {NonNullable<Api.Details['pickup']>} contact */
function reachedAt({ name, address: place, phone, email, instructions }) {
  return {
    Name: name,
    Address: place,
    Phone: phone && h.a({ href: callAddress(phone) }, phone),
    Email: email,
    Instructions: instructions,
  };
}
