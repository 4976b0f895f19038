import { SECOND } from '../assets/lib/units.js';

// An older position may be that of the stop before.
const FRESH = 45 * SECOND;

/** Where the phone is, as far as that is known at once. A tap never waits for it. */
export class Whereabouts {
  /** @type {{coords: GeolocationCoordinates, at: number} | undefined} */
  #last;

  /** For a moment at which a tap may follow. The browser asks the driver's permission the first time. */
  look() {
    navigator.geolocation?.getCurrentPosition(
      ({ coords }) => (this.#last = { coords, at: performance.now() }),
      () => undefined,
      { enableHighAccuracy: true, timeout: FRESH },
    );
  }

  /** @returns {Api.Report['location']} */
  get location() {
    if (!this.#last || performance.now() - this.#last.at > FRESH) return undefined;
    const { latitude, longitude, accuracy } = this.#last.coords;
    return { latitude, longitude, accuracyMeters: Math.round(accuracy) };
  }
}
