import { get, send } from '../lib/api.js';
import { isProblem } from '../lib/problem.js';
import { SECOND } from '../lib/units.js';
import { Watched } from '../lib/watched.js';

const AT_ONCE = 50;
// A silent van grows late with no news at all.
const SILENCE = 15 * SECOND;
const LONGEST_WAIT = '20s';
const RETRY = 5 * SECOND;
// A busy fleet's reports are drawn together.
const REST = SECOND;

/** A plan and its day, kept up to date. It asks only for what has changed. */
export class LiveDay extends Watched {
  /** Whether the last try at an update failed. */
  isStale = false;
  isDeleted = false;

  /** @type {DayData['routes']} */
  forecasts = [];

  #cursor;
  #indexed = -Infinity;
  /** @type {Promise<unknown>} */
  #updating = Promise.resolve();

  /** @param {string} id */
  static async of(id) {
    const plan = await get('/v1/plans/{id}', { id });
    // The cursor comes first, so that nothing can happen unseen after it.
    const { cursor } = await get('/v1/events', { planId: id, after: 'now' });
    const day = new LiveDay(plan, await get('/ui/plans/{id}', { id, revision: plan.revision }), cursor);
    await day.update();
    return day;
  }

  /**
   * @param {Api.Plan} plan
   * @param {DrawingData} stored
   * @param {string} cursor
   */
  constructor(plan, stored, cursor) {
    super();
    this.plan = plan;
    this.stored = stored;
    this.#cursor = cursor;
  }

  /** @param {string[]} [named] the routes that there is news of, if nothing else has happened */
  update(named) {
    const done = this.#updating.then(() => this.#fetch(named));
    this.#updating = done.catch(() => undefined);
    return done;
  }

  /** @param {AbortSignal} signal */
  async follow(signal) {
    while (!signal.aborted && !this.isDeleted) {
      try {
        // A browser has few connections to a server, so a tab that no one looks at holds none.
        while (document.hidden) await pause(REST);
        const wait = this.#cursor === 'now' ? '0s' : LONGEST_WAIT;
        const { events, cursor } = await send(
          'get',
          '/v1/events',
          { planId: this.plan.id, after: this.#cursor, wait, pageSize: 100 },
          { signal },
        );
        this.#cursor = cursor;
        await this.update(routesNamedBy(events));
        await pause(REST);
      } catch (failure) {
        this.#cursor = 'now';
        this.isDeleted = isProblem(failure, 'not-found');
        this.isStale = true;
        this.changed();
        await pause(RETRY);
      }
    }
  }

  /** @param {string[]} [named] */
  async #fetch(named) {
    const { id } = this.plan;
    const known = new Map(this.forecasts.map((route) => [route.id, route]));
    const isEnough = named?.every((route) => known.has(route)) && performance.now() - this.#indexed < SILENCE;
    let { plan, stored } = this;
    let listed = this.forecasts.map((route) => route.id);
    let changed = named ?? [];
    if (!isEnough) {
      plan = await get('/v1/plans/{id}', { id });
      if (plan.revision !== this.plan.revision) stored = await get('/ui/plans/{id}', { id, revision: plan.revision });
      const index = await get('/ui/plans/{id}/day', { id });
      this.#indexed = performance.now();
      listed = index.routes.map((route) => route.id);
      changed = index.routes.filter((route) => known.get(route.id)?.mark !== route.mark).map((route) => route.id);
    }
    for (let from = 0; from < changed.length; from += AT_ONCE) {
      const { routes } = await get('/ui/plans/{id}/day/routes', { id, route: changed.slice(from, from + AT_ONCE) });
      routes.forEach((route) => known.set(route.id, route));
      // The last report has been taken back.
      if (routes.length === 0) known.clear();
    }
    const isSame = changed.length === 0 && listed.length === this.forecasts.length;
    const forecasts = isSame ? this.forecasts : listed.flatMap((route) => known.get(route) ?? []);
    Object.assign(this, { plan, stored, forecasts, isStale: false });
    this.changed();
  }
}

/**
 * Undefined if there are no events, or one is about the whole plan.
 * @param {Api.Event[]} events
 */
function routesNamedBy(events) {
  const ids = events.flatMap(({ data }) => data.routeId ?? []);
  return ids.length > 0 && ids.length === events.length ? [...new Set(ids)] : undefined;
}

/** @param {number} ms */
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));
