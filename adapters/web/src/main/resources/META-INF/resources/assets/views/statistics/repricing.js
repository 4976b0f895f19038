import { planAddress } from '../../lib/addresses.js';
import { send } from '../../lib/api.js';
import { useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { sum } from '../../lib/lists.js';
import { planName } from '../../lib/names.js';
import { useAction, useFields } from '../../lib/state.js';
import { cost, count, price } from '../../lib/units.js';
import { actions, button, card, field, note, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';
import { pagedTable } from '../table.js';

const PAGE_SIZE = 10;
const PRICES = {
  fixedCost: 'Using a vehicle',
  costPerHour: 'An hour on duty',
  costPerTraveledHour: 'An hour of travel',
  costPerKilometer: 'A kilometre',
};

/** @typedef {Pick<Api.Recomputations, 'plans' | 'passedOver'>} Repriced */

/** Shows what new prices would make of the plans that the page selects, and then sets exactly those prices. */
export const repricing = h.component(
  (/** @type {{filters: Query, onRepriced: () => unknown}} */ { filters, onRepriced }) => {
    const { texts, control } = useFields({
      vehicleLabel: '',
      fixedCost: '',
      costPerHour: '',
      costPerTraveledHour: '',
      costPerKilometer: '',
    });
    const [outcome, setOutcome] = useState(
      /** @type {Repriced & {of: object, isSaved?: boolean} | undefined} */ (undefined),
    );
    const [reached, setReached] = useState(0);
    const { run, isBusy, failure } = useAction();
    const names = /** @type {(keyof typeof PRICES)[]} */ (Object.keys(PRICES));
    const typed = names.filter((name) => texts[name] !== '');
    const json = {
      prices: [
        {
          vehicleLabel: texts.vehicleLabel.trim() || undefined,
          ...Object.fromEntries(typed.map((name) => [name, Number(texts[name])])),
        },
      ],
    };
    const shown = outcome?.of === texts ? outcome : undefined;

    /** @param {boolean} dryRun */
    async function reprice(dryRun) {
      /** @type {Repriced} */
      const all = { plans: [], passedOver: [] };
      /** @type {string | undefined} */
      let pageToken;
      do {
        setReached(all.plans.length);
        const page = await send(
          'post',
          '/v1/recomputations',
          { ...filters, status: 'ACTIVE', dryRun, pageToken },
          { json },
        );
        all.plans.push(...page.plans);
        all.passedOver.push(...page.passedOver);
        pageToken = page.nextPageToken;
      } while (pageToken);
      setOutcome({ ...all, of: texts, isSaved: !dryRun });
      if (!dryRun) await onRepriced();
    }

    const changed = shown?.plans.filter((plan) => plan.changed) ?? [];
    const form = scriptedForm(
      () => run(() => reprice(true)),
      note('For the active plans that match the choices above. A price that you leave empty stays.'),
      h.div(
        { class: 'fields' },
        names.map((name) => field(PRICES[name], h.input({ ...control(name), type: 'number', min: 0, step: 'any' }))),
        field('Only for the vehicle', h.input({ ...control('vehicleLabel'), placeholder: 'All' })),
        h.button({ disabled: typed.length === 0 }, 'Preview'),
      ),
      h.div(
        { class: 'stack', 'aria-live': 'polite' },
        isBusy ? note(`Working… ${count(reached, 'plan')} so far.`) : shown && preview(shown),
      ),
      problemNotice(failure),
      shown &&
        !shown.isSaved &&
        changed.length > 0 &&
        actions(
          button(`Reprice ${count(changed.length, 'plan')}`, () => run(() => reprice(false)), { class: 'primary' }),
        ),
    );
    return card('New prices', form);
  },
);

/** @param {Repriced & {isSaved?: boolean}} outcome */
function preview({ plans, passedOver, isSaved }) {
  const changed = plans.filter((plan) => plan.changed);
  const total = price(sum(changed, (plan) => plan.totalCost.change ?? 0));
  /** @type {Column<(typeof plans)[number]>[]} */
  const columns = [
    {
      title: 'Plan',
      look: 'wraps',
      cell: ({ planId: id, name }) => h.a({ href: planAddress(id) }, planName({ id, name })),
    },
    { title: 'Before', look: 'numeric', cell: ({ totalCost }) => cost(totalCost.before) },
    { title: 'After', look: 'numeric', cell: ({ totalCost }) => cost(totalCost.after) },
    { title: 'Change', look: 'numeric', cell: ({ totalCost }) => price(totalCost.change) },
  ];
  const verdict = isSaved
    ? `Repriced ${count(changed.length, 'plan')}: ${total} in all.`
    : `${count(changed.length, 'plan')} would change, by ${total} in all. Nothing is stored yet.`;
  return [
    h.p({ class: 'notice' }, verdict),
    plans.length > 0 &&
      plans.every((plan) => plan.repricedVehicleCount === 0) &&
      note('No vehicle gets a new price. Check its label.'),
    passedOver.length > 0 &&
      note(
        `Left as they are, for want of a request, of distances or of the right to change them: ${count(passedOver.length, 'plan')}.`,
      ),
    changed.length > 0 && pagedTable(columns, changed, PAGE_SIZE),
  ];
}
