/** State that lives outside the views, which draw it again when it says that it has changed. */
export class Watched {
  /** @type {Set<() => void>} */
  #listeners = new Set();

  /**
   * @param {() => void} listener
   * @returns {() => void} stops it
   */
  watch(listener) {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  changed() {
    this.#listeners.forEach((listener) => listener());
  }
}
