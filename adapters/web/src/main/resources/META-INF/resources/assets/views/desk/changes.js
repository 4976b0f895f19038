import { fitting } from '../../desk/step-list.js';
import { placeFindings } from '../../lib/findings.js';
import { useLayoutEffect, useRef } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { skippedText } from '../../lib/names.js';
import { when } from '../../lib/time.js';
import { cost, count, number, price } from '../../lib/units.js';
import { refusalText } from '../../lib/wording.js';
import { badge } from '../badges.js';
import { describeFinding } from '../finding-list.js';
import { button, classes, note, row } from '../parts.js';

const VIOLATIONS_SHOWN = 20;
const UNDECIDED = "No answer came, so this may or may not be saved. Press Save again: it won't be stored twice.";
const OVERTAKEN = 'Someone else has changed this plan. Your changes come on top of theirs.';

/** The unsaved steps, what they cost and break, and the buttons that take them back or store them. */
export const changeList = h.component(
  (/** @type {{hands: Hands, scene: Scene}} */ { hands: { desk, mayEdit }, scene }) => {
    const { work, picture } = desk;
    const { steps, preview } = work;
    const save = useRef(/** @type {HTMLElement | null} */ (null));
    const isFirst = useRef(true);
    const stepIds = steps.map(({ id, fault }) => `${id} ${Boolean(fault)}`).join();
    useLayoutEffect(() => {
      // The button that made or took back a step may have gone with it. Saving is what comes next.
      if (!isFirst.current && document.activeElement === document.body) save.current?.focus({ preventScroll: true });
      isFirst.current = false;
    }, [stepIds]);

    const usable = fitting(steps);

    /** @param {Step} step */
    function item(step) {
      const { id, text, fault } = step;
      const why = fault
        ? refusalText(fault, picture.names)
        : !usable.includes(step) && 'This depends on a marked change.';
      const insist = () => desk.attempt(() => work.insist(id, desk.picture.revision));
      return h.li(
        { key: id, class: classes({ marked: why }) },
        h.span(text, why && h.small({ role: 'alert' }, why)),
        mayEdit && fault && button(fault.type === 'edit-conflict' ? 'Keep mine' : 'Try again', insist),
        mayEdit &&
          button('Take back', () => desk.attempt(() => work.takeBack(id)), { 'aria-label': `Take back: ${text}` }),
      );
    }

    const isEmpty = { 'aria-disabled': steps.length === 0 };
    const controls = mayEdit
      ? [
          button('Undo', () => desk.attempt(() => work.takeBack(undefined)), isEmpty),
          button('Save', () => desk.save(), { ...isEmpty, class: 'primary', ref: save }),
        ]
      : button('Discard them', () => work.discard());
    const caveat = work.undecided && !work.isBusy ? UNDECIDED : work.isOvertaken && OVERTAKEN;
    return h.section(
      { class: 'card changes', 'aria-label': 'Changes', 'aria-busy': work.isBusy },
      h.div(
        { class: 'heading' },
        h.div({ class: 'row' }, h.h2('Changes'), h.span({ class: 'row', role: 'status' }, verdict(desk.plan, preview))),
        row(controls),
      ),
      h.div(
        { class: 'scroll', tabindex: 0 },
        caveat && h.p({ class: 'caveat', role: 'alert' }, caveat),
        h.ol({ class: 'steps' }, steps.map(item).reverse()),
        preview && [brokenPromises(preview, picture), newViolations(preview, scene)],
        totals(desk.plan, picture, preview),
      ),
    );
  },
);

/**
 * A mandatory order has no price, so dropping one must not pass for a saving.
 * @param {Api.Plan} plan
 * @param {Preview} [preview]
 */
function verdict({ metrics }, preview) {
  if (!preview) return undefined;
  const broken = preview.newViolations.length;
  const dropped = preview.skippedMandatoryShipmentCount - (metrics.skippedMandatoryShipmentCount ?? 0);
  if (dropped > 0) return badge('VIOLATION', `${number(dropped)} dropped`);
  return [
    preview.price !== undefined && h.b(price(preview.price)),
    broken > 0 && badge('VIOLATION', `${number(broken)} new`),
    preview.brokenPromises.length > 0 &&
      badge('VIOLATION', `${count(preview.brokenPromises.length, 'promise')} broken`),
  ];
}

/**
 * @param {Preview} preview
 * @param {Scene} scene
 */
function newViolations(preview, scene) {
  const placed = placeFindings(preview.newViolations.slice(0, VIOLATIONS_SHOWN), scene.drawing);
  if (placed.length === 0) return note('✓ No new violation.');
  return h.ul(
    { class: 'broken' },
    placed.map((finding) => h.li(describeFinding(finding))),
  );
}

/**
 * @param {Api.Plan} plan
 * @param {Picture} picture
 * @param {Preview} [preview]
 */
function totals({ metrics }, { drawing, violations }, preview) {
  const { totalCost, skippedMandatoryShipmentCount } = preview ?? metrics;
  const skipped = drawing.choices?.idle.filter(({ cancelled }) => !cancelled).length ?? 0;
  const sunk = (preview?.totalCost ?? NaN) - (metrics.totalCost ?? NaN) - (preview?.price ?? NaN);
  /** @param {number | undefined} amount */
  const shows = (amount) => Math.abs(amount ?? 0) >= 0.005;
  return [
    h.p(
      { class: 'muted totals' },
      `Cost ${cost(totalCost)} · Skipped ${skippedText(skipped, skippedMandatoryShipmentCount)} · Violations ${number(violations.length)}`,
    ),
    !preview && note('Drag a stop, or choose it to see its best places. Nothing is stored until you save.'),
    shows(sunk) && note(`Saving also takes in what the day has cost these vans so far: ${price(sunk)}.`),
    shows(preview?.repricedBy) &&
      note(
        `Apart from this, the costs that the file stated for these routes move by ${price(preview?.repricedBy)}, to the request's prices.`,
      ),
    preview?.hasEstimates && note('Legs that the solver never drove are estimated.'),
  ];
}

/**
 * @param {Preview} preview
 * @param {Picture} picture
 */
function brokenPromises({ brokenPromises: broken }, { names, drawing }) {
  const items = broken
    .slice(0, VIOLATIONS_SHOWN)
    .map(({ shipmentIndex, expectedTime }) =>
      h.li(
        `${names.order(shipmentIndex)} misses its promised slot: ${expectedTime ? `it comes at ${when(expectedTime, drawing.start)}` : 'it is on no route'}.`,
      ),
    );
  return items.length > 0 && h.ul({ class: 'broken' }, items);
}
