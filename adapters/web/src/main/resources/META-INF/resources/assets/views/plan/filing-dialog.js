import { send } from '../../lib/api.js';
import * as h from '../../lib/html.js';
import { planChoice } from '../../lib/names.js';
import { plansBeside } from '../../lib/plans.js';
import { isProblem } from '../../lib/problem.js';
import { useAction, useFields, useLoaded } from '../../lib/state.js';
import { typedTags } from '../../lib/tags.js';
import { dialog } from '../dialog.js';
import { actions, button, dropdown, field, note, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';
import { zoneChoices } from '../zones.js';
import { undoNotice } from './superseding.js';

/** Changes a plan's name, tags, zone and status. It sends only what was changed, and so undoes no one else's change. */
export const filingDialog = h.component(
  (/** @type {{plan: Api.Plan, revision: number, close: () => void}} */ { plan, revision, close }) => {
    const first = {
      name: plan.name,
      tags: plan.tags.join(', '),
      timeZone: plan.timeZone,
      status: `${plan.status}`,
      supersedes: '',
    };
    const { texts, control } = useFields(first);
    const rivals = useLoaded(() => plansBeside(plan, 'ACTIVE'), []);
    const { run, failure } = useAction();

    /** @param {keyof typeof first} name */
    const changed = (name) => (texts[name] === first[name] ? undefined : texts[name].trim());

    /** @param {number} [supersedesRevision] the one whose cancels and adds the user has been shown */
    async function save(supersedesRevision) {
      const json = {
        name: changed('name'),
        tags: changed('tags') === undefined ? undefined : typedTags(texts.tags),
        timeZone: changed('timeZone'),
        status: texts.supersedes ? undefined : changed('status'),
        supersedes: changed('supersedes'),
        supersedesRevision,
      };
      await send('patch', '/v1/plans/{id}', { id: plan.id }, { json, revision });
      location.reload();
    }

    /** @type {Choices} */
    const others = (rivals.value ?? []).map((rival) => [rival.id, planChoice(rival)]);
    const status = texts.supersedes ? { value: 'ACTIVE', disabled: true } : control('status');
    const form = scriptedForm(
      () => run(save),
      h.div(
        { class: 'fields wide' },
        field('Name', h.input({ ...control('name'), maxlength: 256 })),
        field('Tags', h.input(control('tags'))),
      ),
      h.div(
        { class: 'fields wide' },
        field('Status', dropdown(status, statusChoices(plan.status))),
        field('Takes the place of', dropdown(control('supersedes'), [['', 'No other plan'], ...others])),
      ),
      h.div(
        { class: 'fields wide' },
        field("Plan's time zone", dropdown(control('timeZone'), zoneChoices(plan.timeZone))),
      ),
      note('Only active plans count in statistics and in the search for an order.'),
      isProblem(failure, 'would-undo')
        ? undoNotice(failure, (seen) => run(() => save(seen)))
        : problemNotice(failure ?? rivals.failure),
      actions(button('Cancel', close), h.button({ class: 'primary' }, 'Save')),
    );
    return dialog('Name and status', close, form);
  },
);

/**
 * @param {Api.Status} status the one that it has
 * @returns {Choices}
 */
export function statusChoices(status) {
  /** @type {Choices} */
  const choices = [
    ['ACTIVE', 'Active: it is driven'],
    ['DRAFT', 'Draft: a try'],
  ];
  return status === 'SUPERSEDED' ? [[status, 'Superseded'], ...choices] : choices;
}
