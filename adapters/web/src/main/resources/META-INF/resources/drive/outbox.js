import { newId } from '../assets/lib/ids.js';
import { reportedName } from '../assets/lib/names.js';
import { SECOND } from '../assets/lib/units.js';
import { Watched } from '../assets/lib/watched.js';
import { isSameStop } from './day.js';
import { Hitch } from './line.js';
import { changesSince, outlineOf } from './outline.js';

/** @import { Line } from './line.js' */
/** @import { PhoneStorage } from './storage.js' */

const KEPT_REFUSALS = 5;
// A smaller difference between the clocks may be the answer's own way here.
const CLOCK_SLACK = 15 * SECOND;

/**
 * What the phone keeps: the route as it was last seen, and what the driver did since. Each report has its id and its
 * time from the moment of the tap, so sending it twice stores it once.
 */
export class Outbox extends Watched {
  /**
   * What stopped the last try at sending, if anything did.
   * @type {unknown}
   */
  trouble;

  #storage;
  #line;
  /** @type {Promise<void> | undefined} */
  #syncing;

  /**
   * @param {string} token
   * @param {PhoneStorage} storage
   * @param {Line} line
   */
  constructor(token, storage, line) {
    super();
    this.token = token;
    this.#storage = storage;
    this.#line = line;
  }

  get route() {
    return this.#storage.routeOf(this.token);
  }

  get waiting() {
    return this.#storage.list('waiting', this.route?.routeId);
  }

  get refusals() {
    return this.#storage.list('refused', this.route?.routeId);
  }

  get typed() {
    return this.#storage.list('typed', this.route?.routeId);
  }

  /** @param {Driver.Typed[]} typed */
  keepTyped(typed) {
    this.#keep('typed', typed);
    this.changed();
  }

  /** @param {(Driver.Tap & {stopName?: string})[]} taps one for each order that a tap is about */
  report(taps) {
    const { routeId, revision: routeRevision, clockOffset = 0 } = this.route ?? {};
    const time = new Date(Date.now() + clockOffset).toISOString();
    return this.#add(
      taps.map(({ stopName, ...tap }) => {
        const id = newId();
        return { id, clockOffset, stopName, report: { ...tap, id, time, routeId, routeRevision } };
      }),
    );
  }

  /**
   * A report that is still waiting may have arrived all the same, with only its answer lost.
   * @param {string[]} ids
   */
  retract(ids) {
    return this.#add(ids.map((id) => ({ id })));
  }

  forgetRefusals() {
    this.#keep('refused', []);
    this.changed();
  }

  /** The driver has read how the route has changed. */
  acknowledge() {
    const { route } = this;
    if (route) this.#storage.keepRoute(this.token, { ...route, seen: outlineOf(route) });
    this.changed();
  }

  /** Sends what is waiting, one at a time, and fetches the route. */
  sync() {
    return (this.#syncing ??= this.#sendAll().finally(() => {
      this.#syncing = undefined;
      this.changed();
    }));
  }

  async #sendAll() {
    try {
      do {
        while (this.waiting.length > 0) await this.#send(this.waiting[0]);
        await this.#call('GET', 'route');
      } while (this.waiting.length > 0);
      this.trouble = undefined;
    } catch (failure) {
      this.trouble = failure;
      const { route } = this;
      if (route && failure instanceof Hitch && failure.kind === 'locked') {
        this.#keep('typed', []);
        this.#storage.keepRoute(this.token, { ...route, isLocked: true, stops: [], reports: [], seen: undefined });
      }
    }
  }

  /** @param {Driver.Errand} errand */
  async #send({ id, report, clockOffset = 0, stopName }) {
    const stop = report && this.route?.stops.find((each) => isSameStop(each, report));
    const sentTime = new Date(Date.now() + clockOffset).toISOString();
    const refusal = report
      ? await this.#call('POST', 'reports', { routeId: this.route?.routeId, ...report, sentTime })
      : await this.#call('DELETE', `reports/${encodeURIComponent(id)}`);
    if (refusal?.type === 'key-reused') return this.#rename(id);
    if (refusal && report) {
      this.#keep(
        'refused',
        [
          ...this.refusals,
          { report, stopName: stopName ?? (stop && reportedName(stop)), type: refusal.type, why: refusal.detail },
        ].slice(-KEPT_REFUSALS),
      );
    }
    this.#keep(
      'waiting',
      this.waiting.filter((other) => other.id !== id || !other.report !== !report),
    );
    this.changed();
  }

  /**
   * Another report has that id. A retraction that waits is renamed too, or it would take the other back.
   * @param {string} taken
   */
  #rename(taken) {
    const id = newId();
    this.#keep(
      'waiting',
      this.waiting.map((errand) =>
        errand.id === taken ? { ...errand, id, report: errand.report && { ...errand.report, id } } : errand,
      ),
    );
  }

  /** @param {Parameters<Line>} call */
  async #call(...call) {
    const { answer, refusal } = await this.#line(...call);
    if (answer) this.#show(answer);
    return refusal;
  }

  /**
   * A link may come to lead to another route. What waits goes along, and says which route it was about.
   * @param {Api.DriversRoute} route
   */
  #show(route) {
    const former = this.route;
    const left = former && former.routeId !== route.routeId ? this.waiting : [];
    const offset = Date.parse(route.now) - Date.now();
    const seen = former?.seen && changesSince(former.seen, route).length > 0 ? former.seen : outlineOf(route);
    this.#storage.keepRoute(this.token, { ...route, seen, clockOffset: Math.abs(offset) > CLOCK_SLACK ? offset : 0 });
    if (left.length === 0) return;
    const moved = left.map((errand) => ({
      ...errand,
      report: errand.report && { routeId: former?.routeId, ...errand.report },
    }));
    this.#keep('waiting', [...this.waiting, ...moved]);
    this.#storage.keepList('waiting', former?.routeId, []);
  }

  /** @param {Driver.Errand[]} errands */
  #add(errands) {
    this.#keep('waiting', [...this.waiting, ...errands]);
    this.changed();
    return this.sync();
  }

  /**
   * @param {keyof Driver.Lists} list
   * @param {object[]} items
   */
  #keep(list, items) {
    this.#storage.keepList(list, this.route?.routeId, items);
  }
}
