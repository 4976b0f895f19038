/** What the viewer is looking at, shared by every view of a page: a route, perhaps one of its stops, and a time. */
export class Focus {
  /** @type {import('./drawing.js').Route | undefined} */
  route;
  /** @type {number | undefined} */
  stop;
  /** @type {number | undefined} */
  time;
  #events = new EventTarget();

  choose(route, stop) {
    this.route = route;
    this.stop = route?.stops[stop] ? stop : undefined;
    this.#events.dispatchEvent(new Event('choice'));
    if (this.stop !== undefined) this.moveTo(route.stops[stop].start);
  }

  moveTo(time) {
    this.time = time;
    this.#events.dispatchEvent(new Event('time'));
  }

  isOn(route, stop) {
    return route !== undefined && this.route === route && this.stop === stop;
  }

  /** @param {'choice' | 'time'} change */
  on(change, listener) {
    this.#events.addEventListener(change, listener);
  }
}
