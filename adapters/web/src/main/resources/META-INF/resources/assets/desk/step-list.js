// How steps bear on each other.

import { least } from '../lib/lists.js';

/**
 * With one more. Moving the order that was moved last is still one step.
 * @param {Step[]} steps
 * @param {Step} next
 */
export function withStep(steps, next) {
  const last = steps.at(-1);
  if (!last || last.fault || !isPlainMove(last) || !isPlainMove(next) || !haveOneOrder(last, next))
    return [...steps, next];
  return [...steps.slice(0, -1), { ...next, baseRevision: Math.min(last.baseRevision, next.baseRevision) }];
}

/**
 * Without some, and without whatever depends on those.
 * @param {Step[]} steps
 * @param {(step: Step) => unknown} goes
 */
export function withoutSteps(steps, goes) {
  /** @type {Step[]} */
  const gone = [];
  for (const step of steps) {
    if (goes(step) || gone.some((earlier) => dependsOn(step, earlier))) gone.push(step);
  }
  return steps.filter((step) => !gone.includes(step));
}

/** @param {Step[]} steps */
export const fitting = (steps) => withoutSteps(steps, ({ fault }) => fault);

/**
 * @param {Step[]} steps
 * @returns {Api.Edit}
 */
export function editOf(steps) {
  const baseRevision = steps.length > 0 ? least(steps, (step) => step.baseRevision) : undefined;
  return { baseRevision, operations: steps.map(({ operation }) => operation) };
}

/**
 * A patch replaces a list of visits whole, and so repeats what an earlier one did to that list.
 * @param {Step} step
 * @param {Step} earlier
 */
function dependsOn(step, earlier) {
  const [mine, theirs] = [step.operation, earlier.operation];
  if (theirs.ref !== undefined) return mine.shipmentRef === theirs.ref;
  if (theirs.op !== 'patch' || !haveOneOrder(step, earlier)) return false;
  const patched = Object.keys(theirs.shipment ?? {});
  return (
    patched.includes('ignore') ||
    ['pickups', 'deliveries'].some((list) => patched.includes(list) && list in (mine.shipment ?? {}))
  );
}

/** @param {Step} step */
const isPlainMove = ({ operation: { op, goods } }) => op === 'assign' && !goods;

/**
 * @param {Step} one
 * @param {Step} other
 */
function haveOneOrder({ operation: one }, { operation: other }) {
  return one.shipmentIndex === other.shipmentIndex && one.shipmentRef === other.shipmentRef;
}
