import { reportedKey, reportedName } from '../assets/lib/names.js';
import { Watched } from '../assets/lib/watched.js';
import { dayOf, isSameStop } from './day.js';
import { changesSince } from './outline.js';

/** @import { Outbox } from './outbox.js' */

/** What the driver is looking at, and what each tap does. Only a tap ever turns to another stop. */
export class Cab extends Watched {
  /** @type {Driver.Question | undefined} */
  question;

  /**
   * What has been typed for each stop, and not yet sent.
   * @type {Map<string, string>}
   */
  #notes = new Map();

  /**
   * Null once no stop is left, and undefined until the route is known.
   * @type {string | null | undefined}
   */
  #shownId;

  /** @param {Outbox} outbox */
  constructor(outbox) {
    super();
    this.outbox = outbox;
    outbox.watch(() => this.changed());
  }

  /** Undefined until there is a route to show. */
  get view() {
    const { route, waiting } = this.outbox;
    if (!route || route.isLocked) return undefined;
    const day = dayOf(route, waiting);
    if (this.#shownId === undefined) this.#shownId = day.next ? idOf(day.next, route) : null;
    const shown = day.stops.find((stop) =>
      [stop, ...(stop.others ?? [])].some((its) => idOf(its, route) === this.#shownId),
    );
    const changes = route.seen ? changesSince(route.seen, route) : [];
    const question = this.question === 'ENDED' || shown ? this.question : undefined;
    return { route, day, shown, changes, question, note: this.#notes.get(this.#shownId ?? '') ?? '' };
  }

  /** @param {Driver.Stop | undefined} stop */
  show(stop) {
    const { route } = this.outbox;
    this.#shownId = stop && route ? idOf(stop, route) : null;
    this.ask(undefined);
  }

  showNext() {
    this.show(this.view?.day.next);
  }

  /** @param {Driver.Question | undefined} question */
  ask(question) {
    this.question = question;
    this.changed();
  }

  /** @param {string} text */
  write(text) {
    this.#notes.set(this.#shownId ?? '', text);
    this.changed();
  }

  /**
   * About the stop that is shown. After an arrival the driver stays there.
   * @param {Driver.Tap} tap
   */
  reportStop(tap) {
    const { shown, note = '' } = this.view ?? {};
    if (!shown) return;
    const isOutcome = tap.kind !== 'ARRIVED';
    if (isOutcome) this.#notes.delete(this.#shownId ?? '');
    this.outbox.report(
      [shown, ...(shown.others ?? [])].map((stop) => ({
        ...tap,
        shipmentIndex: stop.shipmentIndex,
        isPickup: stop.isPickup,
        note: (isOutcome && note.trim()) || undefined,
        stopName: reportedName(stop),
      })),
    );
    if (isOutcome) this.showNext();
  }

  /** @param {Driver.Tap['kind']} kind one that is about the whole vehicle */
  reportVan(kind) {
    this.outbox.report([{ kind }]);
    this.ask(undefined);
  }

  /** Takes the last tap back, and returns to its stop. */
  undo() {
    const reports = this.view?.day.lastTap ?? [];
    this.outbox.retract(reports.map(({ id }) => id));
    const stop = this.outbox.route?.stops.find((each) => reports.some((report) => isSameStop(each, report)));
    if (stop) this.show(stop);
  }

  /** A driver who is at a stop stays with it. */
  acknowledge() {
    const { shown, note } = this.view ?? {};
    this.outbox.acknowledge();
    if (shown?.state !== 'ARRIVED' && !(shown && note)) this.showNext();
  }
}

/**
 * An index alone may come to mean another order, after a restore or in a new plan.
 * @param {Driver.Stop} stop
 * @param {Driver.Route} route
 */
const idOf = (stop, { routeId }) => `${routeId} ${reportedKey(stop)} ${stop.shipmentLabel}`;
