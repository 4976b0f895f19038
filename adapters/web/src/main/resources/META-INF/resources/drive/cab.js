import { reportedKey, reportedName } from '../assets/lib/names.js';
import { Watched } from '../assets/lib/watched.js';
import { dayOf, isSameStop } from './day.js';
import { changesSince } from './outline.js';

/** @import { Album } from './album.js' */
/** @import { Outbox } from './outbox.js' */

/** What the driver is looking at, and what each tap does. Only a tap ever turns to another stop. */
export class Cab extends Watched {
  /** @type {Driver.Question | undefined} */
  question;

  /** Why the last photo was of no use. */
  complaint = '';

  /**
   * Null once no stop is left, and undefined until the route is known.
   * @type {string | null | undefined}
   */
  #shownId;

  #whereabouts;

  /**
   * @param {Outbox} outbox
   * @param {Album} album
   * @param {{location: Api.Report['location']}} whereabouts
   */
  constructor(outbox, album, whereabouts) {
    super();
    this.outbox = outbox;
    this.album = album;
    this.#whereabouts = whereabouts;
    outbox.watch(() => this.changed());
    album.watch(() => this.changed());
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
    const typed = this.outbox.typed.find(({ stopId }) => stopId === this.#shownId) ?? {};
    const pictures = this.album.pictures.filter(({ stopId }) => stopId === this.#shownId);
    return {
      route,
      day,
      shown,
      changes,
      question,
      typed,
      pictures,
      missing: shown ? missingProof(shown, typed, pictures) : [],
    };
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
    this.complain('');
  }

  /** @param {string} complaint */
  complain(complaint) {
    this.complaint = complaint;
    this.changed();
  }

  /**
   * It stays with its stop until that has an outcome, through a reload too: opening the camera may cause one.
   * @param {Driver.Typed} fields
   */
  type(fields, stop = this.view?.shown) {
    const { route, typed } = this.outbox;
    if (!stop || !route) return;
    const stopId = idOf(stop, route);
    const before = typed.find((each) => each.stopId === stopId);
    this.outbox.keepTyped([...typed.filter((each) => each !== before), { ...before, ...fields, stopId }]);
  }

  /**
   * @param {Driver.Stop} stop the one that was shown as it was taken
   * @param {Driver.Picture['kind']} kind
   * @param {ArrayBuffer} bytes
   */
  async addPicture(stop, kind, bytes) {
    const { route, token } = this.outbox;
    if (!route) return;
    const { shipmentIndex, isPickup } = stop;
    const about = {
      routeId: route.routeId,
      routeRevision: route.revision,
      shipmentIndex,
      isPickup,
      stopId: idOf(stop, route),
      stopName: reportedName(stop),
    };
    this.complaint = '';
    await this.album.add({ ...about, token, kind, bytes });
    // It took longer to shrink than the driver did to finish the stop.
    if (
      about.stopId !== this.#shownId &&
      this.view?.day.stops.find((each) => isSameStop(each, stop))?.state !== 'OPEN'
    ) {
      await this.album.release(({ stopId }) => stopId === about.stopId);
    }
  }

  /** For a stop that has its outcome already. */
  sendPictures() {
    this.album.release(({ stopId }) => stopId === this.#shownId);
    this.ask(undefined);
  }

  /**
   * About the stop that is shown. After an arrival the driver stays there.
   * @param {Driver.Tap} tap
   */
  reportStop(tap) {
    const { shown, typed = {} } = this.view ?? {};
    if (!shown) return;
    const shownId = this.#shownId;
    const isOutcome = tap.kind !== 'ARRIVED';
    this.outbox.report(
      [shown, ...(shown.others ?? [])].map((stop) => ({
        ...tap,
        ...(isOutcome && wordsFor(tap, typed)),
        shipmentIndex: stop.shipmentIndex,
        isPickup: stop.isPickup,
        location: this.#whereabouts.location,
        stopName: reportedName(stop),
      })),
    );
    if (!isOutcome) return;
    this.outbox.keepTyped(this.outbox.typed.filter(({ stopId }) => stopId !== shownId));
    this.album.release(({ stopId }) => stopId === shownId);
    this.showNext();
  }

  /** @param {Driver.Tap['kind']} kind one that is about the whole vehicle */
  reportVan(kind) {
    this.outbox.report([{ kind }]);
    if (kind === 'ENDED') this.album.release(() => true);
    this.ask(undefined);
  }

  /** Takes the last tap back, and returns to its stop. */
  undo() {
    const reports = this.view?.day.lastTap ?? [];
    this.outbox.retract(reports.map(({ id }) => id));
    const stop = this.outbox.route?.stops.find((each) => reports.some((report) => isSameStop(each, report)));
    if (!stop) return;
    this.show(stop);
    if (this.#shownId) this.album.holdBack(this.#shownId);
  }

  /** A driver who is at a stop stays with it. */
  acknowledge() {
    const { shown, typed = {}, pictures = [] } = this.view ?? {};
    this.outbox.acknowledge();
    const isBegun = shown && (shown.state === 'ARRIVED' || typed.stopId || pictures.some(({ isReady }) => !isReady));
    if (!isBegun) this.showNext();
  }
}

/** @param {Driver.Typed} [typed] */
export const barcodesOf = (typed) =>
  [...new Set((typed?.barcodes ?? '').split('\n').map((code) => code.trim()))].filter(Boolean);

/**
 * @param {Driver.Tap} tap
 * @param {Driver.Typed} typed
 */
function wordsFor({ kind, outcome }, typed) {
  const isDone = kind === 'DEPARTED' && outcome !== 'FAILED';
  const barcodes = barcodesOf(typed);
  return {
    note: typed.note?.trim() || undefined,
    reason: isDone ? undefined : typed.reason,
    recipient: (isDone && typed.recipient?.trim()) || undefined,
    barcodes: barcodes.length > 0 ? barcodes : undefined,
  };
}

/**
 * @param {Driver.Stop} stop
 * @param {Driver.Typed} typed
 * @param {Driver.Picture[]} pictures
 */
function missingProof({ details, attachments = [] }, typed, pictures) {
  const scanned = barcodesOf(typed);
  return (details?.requires ?? []).filter((need) => {
    if (need === 'NAME') return !typed.recipient?.trim();
    if (need === 'BARCODES')
      return scanned.length === 0 || details?.barcodes.some((parcel) => !scanned.includes(parcel));
    return ![...attachments, ...pictures].some(({ kind }) => kind === need);
  });
}

/**
 * An index alone may come to mean another order, after a restore or in a new plan.
 * @param {Driver.Stop} stop
 * @param {Driver.Route} route
 */
const idOf = (stop, { routeId }) => `${routeId} ${reportedKey(stop)} ${stop.shipmentLabel}`;
