import { routeAddress } from '../../lib/addresses.js';
import { get, send } from '../../lib/api.js';
import { useMemo } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { newId } from '../../lib/ids.js';
import { stopTitle } from '../../lib/names.js';
import { useAction, useLoaded } from '../../lib/state.js';
import { when } from '../../lib/time.js';
import { button, note, row, stack } from '../parts.js';
import { problemNotice } from '../problem.js';

/** The delays that edits keep on the route, and a way to take them back. It is nothing if there are none. */
export const savedDelays = h.component(
  (/** @type {{route: Route, revision: number, plan: Api.Plan}} */ { route, revision, plan }) => {
    const { value } = useLoaded(() => get('/v1/routes/{id}/timeline', { id: route.id, revision }), []);
    const { run, failure } = useAction();
    const key = useMemo(newId, []);
    const isCurrent = plan.routes.some((listed) => listed.id === route.id && listed.revision === revision);
    if (!value?.savedDelays || !plan.hasRequest || !isCurrent) return null;

    async function takeBack() {
      const json = { operations: [{ op: 'takeBackDelays', vehicleIndex: route.vehicleIndex }] };
      await send('post', '/v1/plans/{id}/edits', { id: plan.id }, { json, key, revision: plan.revision });
      location.assign(routeAddress(route.id));
    }

    return stack(
      value.savedDelays.map((delay) => h.p(describe(delay, route))),
      row(
        button('Take back', () => run(takeBack)),
        note('Edits keep saved delays. Taking them back times the route afresh.'),
      ),
      problemNotice(failure),
    );
  },
);

/**
 * @param {Api.SavedDelay} delay
 * @param {Route} route
 */
function describe({ shipmentIndex, isPickup, startTime, endTime }, route) {
  const time = when(Date.parse(startTime ?? endTime ?? ''), route.start);
  const index = route.stops.findIndex((stop) => stop.shipmentIndex === shipmentIndex && stop.pickup === isPickup);
  if (index < 0) return `Saved: held up until ${time}.`;
  return `Saved: ${startTime ? 'reaches' : 'leaves'} ${stopTitle(route, index)} no earlier than ${time}.`;
}
