import { routeAddress } from '../../lib/addresses.js';
import { send } from '../../lib/api.js';
import { useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { stopTitle } from '../../lib/names.js';
import { useAction, useFields } from '../../lib/state.js';
import { when } from '../../lib/time.js';
import { DAY, MINUTE } from '../../lib/units.js';
import { dialog } from '../dialog.js';
import { actions, button, dropdown, field, note, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';
import { delayPreview } from './delay-preview.js';
import { savedDelays } from './saved-delays.js';

const MAX_MINUTES = (7 * DAY) / MINUTE;

/** @type {Choices} */
const EVENTS = [
  ['startTime', 'Arrives late'],
  ['endTime', 'Leaves late'],
];

/**
 * @typedef {object} DelayDialog
 * @property {Route} route
 * @property {Api.StoredRoute} stored the revision on the page: a delay is never saved over a newer one
 * @property {Api.Plan} [plan]
 * @property {Scene} scene
 * @property {() => void} close
 */

/** For a route that isn't on the road. It previews what a delay does to the rest, and saves exactly that. */
export const delayDialog = h.component((/** @type {DelayDialog} */ { route, stored, plan, scene, close }) => {
  const { texts, control } = useFields({ stop: `${scene.stop ?? 0}`, event: 'startTime', minutes: '15' });
  const [previewed, setPreviewed] = useState(
    /** @type {{of: object, answer: Api.RescheduledRoute} | undefined} */ (undefined),
  );
  const { run, failure } = useAction();
  const answer = previewed?.of === texts ? previewed.answer : undefined;
  const visitIndex = Number(texts.stop);
  const planned = route.stops[visitIndex][texts.event === 'startTime' ? 'start' : 'end'];
  const minutes = Number(texts.minutes);
  const reported = planned + minutes * MINUTE;

  /** @param {boolean} dryRun */
  function reschedule(dryRun) {
    const json = { visitIndex, [texts.event]: new Date(reported) };
    return send('post', '/v1/routes/{id}/reschedule', { id: route.id, dryRun }, { json, revision: stored.revision });
  }

  const preview = async () => setPreviewed({ of: texts, answer: await reschedule(true) });
  const save = () => reschedule(false).then(() => location.assign(routeAddress(route.id, visitIndex)));

  const form = scriptedForm(
    () => run(preview),
    plan && savedDelays({ route, revision: stored.revision, plan }),
    h.div(
      { class: 'fields' },
      field(
        'Stop',
        dropdown(
          control('stop'),
          route.stops.map((_, index) => [index, stopTitle(route, index)]),
        ),
      ),
      field('What happens', dropdown(control('event'), EVENTS)),
      field(
        'Minutes late',
        h.input({ ...control('minutes'), type: 'number', min: 1, max: MAX_MINUTES, required: true }),
      ),
      h.button('Preview'),
    ),
    minutes > 0 &&
      minutes <= MAX_MINUTES &&
      note(`Planned for ${when(planned, route.start)}, now ${when(reported, route.start)}.`),
    h.div(
      { class: 'stack', 'aria-live': 'polite' },
      problemNotice(failure) ?? (answer && delayPreview(route, scene, answer)),
    ),
    actions(
      button('Cancel', close),
      button('Save as a new revision', () => run(save), { class: 'primary', disabled: !answer }),
    ),
  );
  return dialog('Report a delay', close, form);
});
