import { get, send } from '../../lib/api.js';
import { keyOf } from '../../lib/drawing.js';
import { useMemo } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { newId } from '../../lib/ids.js';
import { reportedKey, reportedName, STOP_STATES } from '../../lib/names.js';
import { useAction, useFields, useLoaded } from '../../lib/state.js';
import { when } from '../../lib/time.js';
import { TIME_ADVICE, typedTime } from '../../lib/typed-time.js';
import { DAY, millis, MINUTE } from '../../lib/units.js';
import { dialog } from '../dialog.js';
import { actions, button, dropdown, field, note, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';

/** @satisfies {Record<string, {text: string, report: Pick<Api.Report, 'kind' | 'outcome'>, isAboutStop?: boolean}>} */
const DEEDS = {
  STARTED: { text: 'Has left', report: { kind: 'STARTED' } },
  ON_PLAN: { text: 'Has kept to the plan', report: { kind: 'ON_PLAN' } },
  EXPECTED: { text: 'Will be late at', report: { kind: 'EXPECTED' }, isAboutStop: true },
  ARRIVED: { text: 'Has arrived at', report: { kind: 'ARRIVED' }, isAboutStop: true },
  SUCCEEDED: { text: 'Is done with', report: { kind: 'DEPARTED', outcome: 'SUCCEEDED' }, isAboutStop: true },
  FAILED: { text: 'Has failed at', report: { kind: 'DEPARTED', outcome: 'FAILED' }, isAboutStop: true },
  SKIPPED: { text: 'Skips', report: { kind: 'SKIPPED' }, isAboutStop: true },
  ENDED: { text: 'Has ended the day', report: { kind: 'ENDED' } },
};

const MOST_MINUTES = (7 * DAY) / MINUTE;

/**
 * @typedef {object} ReportDialog
 * @property {string} routeId
 * @property {string} van
 * @property {{deed?: keyof typeof DEEDS, stop?: {shipmentIndex: number, pickup: boolean}}} [first]
 * @property {() => unknown} onSent
 * @property {() => void} close
 */

/** The office says what a driver has told it. */
export const reportDialog = h.component((/** @type {ReportDialog} */ props) => {
  const { value: progress, failure } = useLoaded(() => get('/v1/routes/{id}/progress', { id: props.routeId }), []);
  return dialog(
    `Report for ${props.van}`,
    props.close,
    problemNotice(failure),
    progress && reportForm({ ...props, progress }),
  );
});

const reportForm = h.component(
  (/** @type {ReportDialog & {progress: Api.Progress}} */ { progress, first = {}, onSent, close }) => {
    const { routeId, stops } = progress;
    const next = stops.find(({ state }) => state === 'OPEN' || state === 'ARRIVED') ?? stops.at(-1);
    const { texts, control } = useFields({
      deed: `${first.deed ?? (progress.state === 'NOT_STARTED' ? 'STARTED' : 'SUCCEEDED')}`,
      stop: first.stop ? keyOf(first.stop) : reportedKey(next ?? {}),
      time: '',
      minutes: `${Math.max(15, Math.round(millis(progress.delay) / MINUTE))}`,
      note: '',
    });
    const { run, failure } = useAction();
    const id = useMemo(newId, []);
    const deed = DEEDS[/** @type {keyof typeof DEEDS} */ (texts.deed)];
    const stop = 'isAboutStop' in deed ? (stops.find((each) => reportedKey(each) === texts.stop) ?? next) : undefined;
    const isDelay = texts.deed === 'EXPECTED';
    const planned = Date.parse(stop?.plannedTime ?? '');
    const expected = planned + Number(texts.minutes) * MINUTE;
    const time = texts.time.trim() && !isDelay ? typedTime(texts.time, Date.now()) : undefined;
    const timeFault =
      time === undefined
        ? ''
        : Number.isNaN(time)
          ? TIME_ADVICE
          : time > Date.now() + MINUTE
            ? 'That is still to come.'
            : '';

    async function report() {
      /** @type {Api.Report} */
      const json = {
        ...deed.report,
        id,
        routeRevision: progress.revision,
        shipmentIndex: stop?.shipmentIndex,
        isPickup: stop?.isPickup,
        time: time === undefined ? undefined : new Date(time).toISOString(),
        expectedTime: isDelay ? new Date(expected).toISOString() : undefined,
        note: texts.note.trim() || undefined,
      };
      await send('post', '/v1/routes/{id}/reports', { id: routeId }, { json });
      await onSent();
      close();
    }

    /** @type {Choices} */
    const deeds = Object.entries(DEEDS).flatMap(([name, it]) =>
      'isAboutStop' in it && !next ? [] : [[name, it.text]],
    );
    return scriptedForm(
      () => timeFault || run(report),
      h.div(
        { class: 'fields top' },
        field('The driver', dropdown(control('deed'), deeds)),
        stop &&
          field(
            'Stop',
            dropdown(
              { ...control('stop'), value: reportedKey(stop) },
              stops.map((each) => [reportedKey(each), `${reportedName(each)} · ${STOP_STATES[each.state]}`]),
            ),
          ),
        isDelay
          ? field(
              'Minutes behind the plan',
              h.input({ ...control('minutes'), type: 'number', min: 1, max: MOST_MINUTES, required: true }),
            )
          : field('At', h.input({ ...control('time'), placeholder: 'Now' }), timeFault),
      ),
      field('Note', h.input({ ...control('note'), maxlength: 1000 })),
      isDelay &&
        Number(texts.minutes) <= MOST_MINUTES &&
        expected > planned &&
        note(
          `Planned for ${when(planned, Date.now())}, now expected at ${when(expected, Date.now())}. The plan stays as it is.`,
        ),
      problemNotice(failure),
      actions(button('Cancel', close), h.button({ class: 'primary' }, 'Send the report')),
    );
  },
);
