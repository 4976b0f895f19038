import { send } from '../lib/api.js';
import { isProblem } from '../lib/problem.js';
import { Watched } from '../lib/watched.js';
import { pictureOf } from './picture.js';
import { editOf, fitting } from './step-list.js';
import { naming } from './steps.js';
import { Work } from './work.js';

/** @import { LiveDay } from './live-day.js' */

/** One plan's day, with the dispatcher's unsaved work on it. */
export class Desk extends Watched {
  /**
   * Why the last thing that the dispatcher did had no effect.
   * @type {unknown}
   */
  failure;

  /** @type {{of: unknown[], picture: Picture} | undefined} */
  #drawn;

  /** @param {LiveDay} day */
  constructor(day) {
    super();
    const { id } = day.plan;
    this.day = day;
    this.work = new Work(
      id,
      {
        preview: (json) => send('post', '/ui/plans/{id}/preview', { id }, { json }),
        save: (json, key) => send('post', '/v1/plans/{id}/edits', { id }, { json, key }),
      },
      sessionStorage,
    );
    this.work.watch(() => this.changed());
    day.watch(() => {
      this.changed();
      this.catchUp();
    });
  }

  get plan() {
    return this.day.plan;
  }

  get picture() {
    const { plan, stored, forecasts } = this.day;
    const of = [plan.revision, stored, forecasts, this.work.preview];
    if (!this.#drawn || this.#drawn.of.some((part, i) => part !== of[i])) {
      this.#drawn = { of, picture: pictureOf(plan, stored, forecasts, this.work.preview) };
    }
    return this.#drawn.picture;
  }

  /** If this fails, the day says that it may be out of date. */
  async catchUp() {
    const { plan, isStale } = this.day;
    if (this.work.steps.length > 0 && !plan.supersededBy && !isStale) await this.work.refresh().catch(() => undefined);
  }

  /**
   * Does something whose failure the desk itself shows.
   * @param {() => Promise<unknown>} action
   */
  async attempt(action) {
    this.failure = await action().then(
      () => undefined,
      (failure) => failure,
    );
    this.changed();
    if (isProblem(this.failure, 'not-active')) await this.day.update().catch(() => undefined);
  }

  /** @param {(picture: Picture) => Step | undefined} compose */
  take(compose) {
    return this.attempt(() => this.work.take(() => compose(this.picture)));
  }

  save() {
    return this.attempt(() => this.work.save(() => this.day.update()));
  }

  /**
   * Asks about an order as the steps so far leave it.
   * @template {'/ui/plans/{id}/cures' | '/ui/plans/{id}/order'} Path
   * @param {Path} path
   * @param {Picture} picture the one that gives the order that index
   * @param {number} shipmentIndex
   */
  ask(path, picture, shipmentIndex) {
    const json = { ...editOf(fitting(this.work.steps)), ...naming(picture, shipmentIndex) };
    return send('post', path, { id: this.plan.id }, { json });
  }
}
