import { DAY } from '../assets/lib/units.js';

const LINK = 'routebook.link.';
const OF_A_ROUTE = /^routebook\.(?:waiting|refused|typed)\.(.*)$/;
const KEPT_FOR = 2 * DAY;

/** The phone's own storage. What doesn't fit there is held until the page closes. */
export class PhoneStorage {
  #store;
  /** @type {Map<string, unknown>} */
  #unsaved = new Map();

  /** @param {Storage} store */
  constructor(store) {
    this.#store = store;
  }

  get isFull() {
    return this.#unsaved.size > 0;
  }

  /** Of every link that this phone has opened, and not yet forgotten. */
  get tokens() {
    return this.#keys.filter((key) => key.startsWith(LINK)).map((key) => key.slice(LINK.length));
  }

  /**
   * @param {string} token
   * @returns {Driver.Route | undefined}
   */
  routeOf(token) {
    return this.#read(LINK + token);
  }

  /**
   * @param {string} token
   * @param {Driver.Route} route
   */
  keepRoute(token, route) {
    this.#write(LINK + token, route);
  }

  /**
   * They are kept by route, so that a new link sends what an expired one left behind.
   * @template {keyof Driver.Lists} List
   * @param {List} list
   * @param {string | undefined} routeId
   * @returns {Driver.Lists[List]}
   */
  list(list, routeId) {
    return this.#read(`routebook.${list}.${routeId}`) ?? [];
  }

  /**
   * @param {keyof Driver.Lists} list
   * @param {string | undefined} routeId
   * @param {object[]} items
   */
  keepList(list, routeId, items) {
    this.#write(`routebook.${list}.${routeId}`, items);
  }

  /**
   * Forgets the routes of earlier days. A report that still waits is never forgotten, nor the link that can send it.
   * @param {string} current the token in use
   * @param {number} now
   */
  forgetOldDays(current, now) {
    for (const token of this.tokens.filter((other) => other !== current)) {
      const route = this.routeOf(token);
      const isRecent = now - Date.parse(route?.now ?? '') < KEPT_FOR;
      if (!isRecent && this.list('waiting', route?.routeId).length === 0) this.#store.removeItem(LINK + token);
    }
    const known = this.tokens.map((token) => this.routeOf(token)?.routeId);
    for (const key of this.#keys) {
      const routeId = OF_A_ROUTE.exec(key)?.[1];
      if (routeId && !known.includes(routeId) && this.list('waiting', routeId).length === 0)
        this.#store.removeItem(key);
    }
  }

  get #keys() {
    return Array.from({ length: this.#store.length }, (_, i) => this.#store.key(i) ?? '');
  }

  /** @param {string} key */
  #read(key) {
    return this.#unsaved.get(key) ?? JSON.parse(this.#store.getItem(key) ?? 'null') ?? undefined;
  }

  /**
   * @param {string} key
   * @param {unknown} value
   */
  #write(key, value) {
    try {
      this.#store.setItem(key, JSON.stringify(value));
      this.#unsaved.delete(key);
    } catch {
      this.#unsaved.set(key, value);
    }
  }
}
