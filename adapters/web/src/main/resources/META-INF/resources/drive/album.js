import { address } from '../assets/lib/addresses.js';
import { newId } from '../assets/lib/ids.js';
import { Watched } from '../assets/lib/watched.js';

/** @import { Line } from './line.js' */

/**
 * Where pictures wait.
 * @typedef {object} Shelf
 * @property {() => Promise<Driver.Picture[]>} all
 * @property {(picture: Driver.Picture) => Promise<unknown>} put
 * @property {(id: string) => Promise<unknown>} remove
 */

/**
 * The photos and signatures that wait on the phone. They go by a way of their own, so none holds up a report. Each
 * has its id from the moment that it is taken, so sending it twice stores it once.
 */
export class Album extends Watched {
  /** @type {Driver.Picture[]} */
  pictures = [];

  /** Whether one of them would be lost with the page. */
  isUnsaved = false;

  #shelf;
  #lineOf;
  /** @type {Promise<void> | undefined} */
  #syncing;

  /**
   * @param {Shelf} shelf
   * @param {(picture: Driver.Picture) => Line} lineFor
   */
  constructor(shelf, lineFor) {
    super();
    this.#shelf = shelf;
    this.#lineOf = lineFor;
  }

  get waiting() {
    return this.pictures.filter(({ isReady, refusal }) => isReady && !refusal);
  }

  get refused() {
    return this.pictures.filter(({ refusal }) => refusal);
  }

  async open() {
    const kept = await this.#shelf.all().catch(() => []);
    this.pictures = [...kept.filter(({ id }) => !this.pictures.some((other) => other.id === id)), ...this.pictures];
    this.changed();
  }

  /**
   * It can be dropped until it is released.
   * @param {Omit<Driver.Picture, 'id'>} picture
   */
  add(picture) {
    return this.#keep({ ...picture, id: newId() });
  }

  /** @param {(picture: Driver.Picture) => unknown} goes */
  async drop(goes) {
    const gone = this.pictures.filter(goes);
    this.pictures = this.pictures.filter((picture) => !gone.includes(picture));
    this.isUnsaved &&= this.pictures.length > 0;
    this.changed();
    await Promise.allSettled(gone.map(({ id }) => this.#shelf.remove(id)));
  }

  /** @param {(picture: Driver.Picture) => unknown} isToGo */
  async release(isToGo) {
    await Promise.all(
      this.pictures
        .filter((each) => !each.isReady && isToGo(each))
        .map((each) => this.#keep({ ...each, isReady: true })),
    );
    await this.sync();
  }

  /** @param {string} stopId of a stop whose outcome has been taken back, so that its pictures can be removed again */
  async holdBack(stopId) {
    await Promise.all(
      this.waiting.filter((each) => each.stopId === stopId).map((each) => this.#keep({ ...each, isReady: false })),
    );
  }

  sync() {
    return (this.#syncing ??= this.#sendAll().finally(() => (this.#syncing = undefined)));
  }

  /** One that can't go now, as its link has been revoked, holds up no other. */
  async #sendAll() {
    const tried = new Set();
    for (let next; (next = this.waiting.find(({ id }) => !tried.has(id)));) {
      const { id, routeId, routeRevision, shipmentIndex, isPickup, kind, bytes } = next;
      tried.add(id);
      const path = address(`attachments/${id}`, { routeId, routeRevision, shipmentIndex, isPickup, kind });
      const outcome = await this.#lineOf(next)('PUT', path, bytes).catch(() => undefined);
      if (outcome?.refusal) await this.#keep({ ...next, refusal: outcome.refusal });
      else if (outcome) await this.drop((picture) => picture.id === id);
    }
  }

  /** @param {Driver.Picture} picture */
  async #keep(picture) {
    const isKnown = this.pictures.some(({ id }) => id === picture.id);
    this.pictures = isKnown
      ? this.pictures.map((other) => (other.id === picture.id ? picture : other))
      : [...this.pictures, picture];
    await this.#shelf.put(picture).catch(() => (this.isUnsaved = true));
    this.changed();
  }
}
