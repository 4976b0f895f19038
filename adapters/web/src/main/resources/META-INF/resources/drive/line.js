import { SECOND } from '../assets/lib/units.js';

const PATIENCE = 15 * SECOND;
const PATIENCE_WITH_A_PICTURE = 90 * SECOND;

/** Answers that say nothing against the call itself. */
const PASSING = [403, 408, 429];

/** Why a call is worth trying again. */
export class Hitch extends Error {
  /** @param {'offline' | 'busy' | 'locked' | 'held'} kind */
  constructor(kind) {
    super(kind);
    this.kind = kind;
  }
}

/**
 * Makes one of the calls under /v1/driver.
 * @callback Line
 * @param {string} method
 * @param {string} path
 * @param {object} [body] JSON, or the bytes of a picture
 * @returns {Promise<{answer?: any, refusal?: {type: string, detail: string}}>} a refusal is for good
 * @throws {Hitch}
 */

/**
 * @param {string} token
 * @param {string} [service] its address, if that isn't the page's
 * @returns {Line}
 */
export function lineOf(token, service = '') {
  return async (method, path, body) => {
    const isPicture = body instanceof ArrayBuffer;
    // Older phones lack AbortSignal.timeout.
    const givingUp = new AbortController();
    const timer = setTimeout(() => givingUp.abort(), isPicture ? PATIENCE_WITH_A_PICTURE : PATIENCE);
    const call = {
      method,
      headers: { Authorization: `Bearer ${token}` },
      body: isPicture ? body : body && JSON.stringify(body),
      signal: givingUp.signal,
    };
    const reply = await fetch(`${service}/v1/driver/${path}`, { ...call, cache: 'no-store' }).catch(() => undefined);
    const json = await reply?.json().catch(() => undefined);
    clearTimeout(timer);

    const type = /^urn:routebook:problem:(.*)/.exec(json?.type ?? '')?.[1];
    if (reply && (reply.status >= 500 || PASSING.includes(reply.status))) throw new Hitch('busy');
    // Or a hotspot or a proxy has answered in the service's place.
    if (!reply || !(reply.ok ? json?.[isPicture ? 'id' : 'routeId'] : type)) throw new Hitch('offline');
    if (reply.status === 401) throw new Hitch('locked');
    // If the office brings the plan back, the report is wanted after all.
    if (type === 'not-active') throw new Hitch('held');
    return type ? { refusal: { type, detail: json.detail } } : { answer: json };
  };
}
