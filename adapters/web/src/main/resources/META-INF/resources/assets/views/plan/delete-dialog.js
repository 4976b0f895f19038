import { planAddress } from '../../lib/addresses.js';
import { send } from '../../lib/api.js';
import { useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { planName } from '../../lib/names.js';
import { plansBeside } from '../../lib/plans.js';
import { isProblem } from '../../lib/problem.js';
import { useAction, useLoaded } from '../../lib/state.js';
import { dialog } from '../dialog.js';
import { actions, button } from '../parts.js';
import { alertBox, problemNotice } from '../problem.js';
import { setStatus } from './superseding.js';

/** Says what goes with a plan, and offers to bring back the one whose place it took. */
export const deleteDialog = h.component(
  (/** @type {{plan: Api.Plan, revision: number, close: () => void}} */ { plan, revision, close }) => {
    const earlier = useLoaded(
      async () => (await plansBeside(plan, 'SUPERSEDED')).filter((other) => other.supersededBy === plan.id),
      [],
    );
    const { run, failure } = useAction();
    const [hasReports, setHasReports] = useState(false);
    const heir = plan.status === 'ACTIVE' ? earlier.value?.[0] : undefined;

    /** @param {Api.PlanSummary} [revived] */
    async function remove(revived) {
      try {
        await send('delete', '/v1/plans/{id}', { id: plan.id, force: hasReports }, { revision });
      } catch (refusal) {
        if (isProblem(refusal, 'under-way')) return setHasReports(true);
        // An earlier try whose answer was lost has deleted it.
        if (!isProblem(refusal, 'not-found')) throw refusal;
      }
      if (revived) await setStatus(revived, 'ACTIVE');
      location.assign(revived ? planAddress(revived.id) : '/');
    }

    return dialog(
      `Delete ${planName(plan)}?`,
      close,
      h.p("Its routes and their revisions go with it. This can't be undone."),
      heir &&
        h.p(
          { class: 'notice' },
          'It took the place of ',
          h.a({ href: planAddress(heir.id) }, planName(heir)),
          '. Unless that plan becomes active again, its day will count in no statistics.',
        ),
      hasReports &&
        alertBox(
          h.p('Drivers have reported on this plan, so it was not deleted. Their reports would be lost with it.'),
        ),
      problemNotice(failure ?? earlier.failure),
      actions(
        button('Keep it', close, { autofocus: true }),
        earlier.value && button(hasReports ? 'Delete it with its reports' : 'Delete it', () => run(remove)),
        heir &&
          button('Delete it, and make the earlier plan active', () => run(() => remove(heir)), { class: 'primary' }),
      ),
    );
  },
);
