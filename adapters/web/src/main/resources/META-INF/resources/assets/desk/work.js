import { newId } from '../lib/ids.js';
import { Problem } from '../lib/problem.js';
import { Watched } from '../lib/watched.js';
import { editOf, fitting, withoutSteps, withStep } from './step-list.js';

const MOST_STEPS = 100;

/**
 * @typedef {object} Calls
 * @property {(edit: Api.Edit) => Promise<Preview>} preview
 * @property {(edit: Api.Edit, key: string) => Promise<unknown>} save
 */

/**
 * A dispatcher's unsaved steps on one plan. They outlast a reload, a new sign-in, someone else's change and a lost
 * answer. What is asked of it is done in turn, so each step is composed on the result of the one before.
 */
export class Work extends Watched {
  /** @type {Step[]} */
  steps = [];

  /**
   * What the steps that fit make of the plan.
   * @type {Preview | undefined}
   */
  preview;

  /**
   * The key of a save that may or may not have been made. Until that is known, the steps stay exactly as they were sent.
   * @type {string | undefined}
   */
  undecided;

  /** Whether someone else has changed the plan since the first step. */
  isOvertaken = false;

  #calls;
  #storage;
  #name;
  #waiting = 0;
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();

  /**
   * @param {string} planId
   * @param {Calls} calls
   * @param {Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>} storage
   */
  constructor(planId, calls, storage) {
    super();
    this.#calls = calls;
    this.#storage = storage;
    this.#name = `routebook.steps.${planId}`;
    Object.assign(this, JSON.parse(storage.getItem(this.#name) ?? '{}'));
  }

  get isBusy() {
    return this.#waiting > 0;
  }

  /**
   * Tries a step, and keeps it unless it is refused.
   * @param {() => Step | undefined} compose is called when its turn comes
   */
  take(compose) {
    return this.#changing(async () => {
      const step = compose();
      if (!step) return;
      const steps = withStep(this.steps, step);
      if (steps.length > MOST_STEPS)
        throw new Problem(400, { detail: `Save these ${MOST_STEPS} changes before you make more.` });
      await this.#try(steps, step.id);
    });
  }

  /** @param {string | undefined} id the last step's, if there is none */
  takeBack(id) {
    return this.#changing(() => {
      const taken = id ?? this.steps.at(-1)?.id;
      return this.#try(withoutSteps(this.steps, (step) => step.id === taken));
    });
  }

  /**
   * Tries a marked step again, on a revision whose changes the dispatcher has now seen.
   * @param {string} id
   * @param {number} baseRevision
   */
  insist(id, baseRevision) {
    return this.#changing(() =>
      this.#try(this.steps.map((step) => (step.id === id ? { ...step, baseRevision, fault: undefined } : step))),
    );
  }

  /** Lays the steps over whatever is newest. */
  refresh() {
    return this.#inTurn(async () => this.undecided || this.#try(this.steps));
  }

  /** For when the plan can't be changed any more. */
  discard() {
    return this.#inTurn(() => this.#keep([], undefined));
  }

  /**
   * What a step would add to the cost, without taking it.
   * @param {Step} step
   */
  async priceOf(step) {
    const before = this.preview?.price ?? 0;
    const after = await this.#calls.preview(editOf([...fitting(this.steps), step]));
    return { price: after.price === undefined ? undefined : after.price - before, preview: after };
  }

  /** @param {() => Promise<unknown>} onSaved is awaited before the steps go, so that the old plan never shows again */
  save(onSaved) {
    return this.#inTurn(async () => {
      if (this.steps.length === 0) return;
      if (this.steps.some(({ fault }) => fault))
        throw new Problem(400, { detail: 'Take back or keep each marked change first.' });
      this.undecided ??= newId();
      this.#keep(this.steps, this.preview, this.undecided);
      try {
        await this.#calls.save(editOf(this.steps), this.undecided);
      } catch (failure) {
        if (failure instanceof Problem && failure.isUndecided) throw failure;
        this.#keep(this.steps, this.preview);
        await this.#try(this.#marked(this.steps, this.steps, failure));
        throw new Problem(409, { detail: 'Nothing was saved: the marked change no longer fits.' });
      }
      await onSaved().finally(() => this.#keep([], undefined));
    });
  }

  /**
   * A step that is refused is marked, and the others are tried without it.
   * @param {Step[]} steps
   * @param {string} [freshId] that of one which is dropped instead
   * @returns {Promise<void>}
   */
  async #try(steps, freshId) {
    const sent = fitting(steps);
    if (sent.length === 0) return this.#keep(steps, undefined);
    const edit = editOf(sent);
    let preview;
    try {
      preview = await this.#calls.preview(edit);
    } catch (failure) {
      const marked = this.#marked(steps, sent, failure);
      if (marked.some(({ id, fault }) => id === freshId && fault)) throw failure;
      return this.#try(marked, freshId);
    }
    const baseRevision = preview.revision;
    this.isOvertaken ||= baseRevision !== edit.baseRevision;
    this.#keep(
      steps.map((step) => (sent.includes(step) ? { ...step, baseRevision } : step)),
      preview,
    );
  }

  /**
   * @param {Step[]} steps
   * @param {Step[]} sent
   * @param {unknown} failure is thrown again unless it names one of those
   */
  #marked(steps, sent, failure) {
    if (!(failure instanceof Problem)) throw failure;
    const refused = sent[Number(/^\/operations\/(\d+)/.exec(failure.field ?? '')?.[1])];
    if (!refused) throw failure;
    return steps.map((step) =>
      step === refused ? { ...step, fault: { type: failure.type, message: failure.message } } : step,
    );
  }

  /**
   * @param {Step[]} steps
   * @param {Preview | undefined} preview
   * @param {string} [undecided]
   */
  #keep(steps, preview, undecided) {
    Object.assign(this, { steps, preview, undecided });
    this.isOvertaken &&= steps.length > 0;
    if (steps.length > 0) this.#storage.setItem(this.#name, JSON.stringify({ steps, undecided }));
    else this.#storage.removeItem(this.#name);
  }

  /** @param {() => unknown} change */
  #changing(change) {
    return this.#inTurn(() => {
      if (this.undecided)
        throw new Problem(400, { detail: 'Press Save again first, to learn whether your changes were stored.' });
      return change();
    });
  }

  /** @param {() => unknown} task */
  #inTurn(task) {
    this.#waiting++;
    const done = this.#last.then(task).finally(() => {
      this.#waiting--;
      this.changed();
    });
    this.#last = done.catch(() => undefined);
    return done;
  }
}
