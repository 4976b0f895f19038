/** What the viewer is looking at, shared by every view of a page: a route, perhaps one of its stops, and a time. */
export class Focus {
  /** @type {Route | undefined} */
  route;
  /** @type {number | undefined} */
  stop;
  /** @type {number | undefined} */
  time;
  #events = new EventTarget();

  /** @returns {Stop | undefined} */
  get chosenStop() {
    return this.stop === undefined ? undefined : this.route?.stops[this.stop];
  }

  /**
   * @param {Route} [route]
   * @param {number} [stop] none is chosen if the route has no such stop
   */
  choose(route, stop) {
    this.route = route;
    this.stop = stop !== undefined && route?.stops[stop] ? stop : undefined;
    this.#events.dispatchEvent(new Event('choice'));
    if (this.chosenStop) this.moveTo(this.chosenStop.start);
  }

  /** @param {number} time */
  moveTo(time) {
    this.time = time;
    this.#events.dispatchEvent(new Event('time'));
  }

  /**
   * @param {Route | undefined} route
   * @param {number | undefined} stop
   */
  isOn(route, stop) {
    return route !== undefined && this.route === route && this.stop === stop;
  }

  /**
   * @param {'choice' | 'time'} change
   * @param {() => void} listener
   */
  on(change, listener) {
    this.#events.addEventListener(change, listener);
  }
}
