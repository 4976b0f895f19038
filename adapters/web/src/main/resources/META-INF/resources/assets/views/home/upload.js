import { get } from '../../lib/api.js';
import { hasSeveral } from '../../lib/fleets.js';
import { useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { planChoice } from '../../lib/names.js';
import { useFields, useLoaded } from '../../lib/state.js';
import { typedTags } from '../../lib/tags.js';
import { zone } from '../../lib/time.js';
import { dropZone } from '../drop-zone.js';
import { fleetsToStoreIn } from '../fleets.js';
import { button, dropdown, field, scriptedForm } from '../parts.js';
import { statusChoices } from '../plan/filing-dialog.js';
import { problemNotice } from '../problem.js';
import { zoneChoices } from '../zones.js';
import { storingOutcome, useStoring } from './storing.js';

const RIVALS_OFFERED = 100;
const FILE_ENDINGS = /([._-](request|response|input|output))?(\.(json|txt|txtpb|textproto|zip|gz))*$/i;
const ACCEPTED = 'From Google or VROOM, as JSON, text format, zip or gzip. Add its request, if you have it.';
const NEEDS_DAY = "VROOM's times count from a midnight. Choose that day, and store the plan again.";

/** Takes a response, and perhaps its request, as one file or two, together or one after the other. */
export const uploadForm = h.component(
  (/** @type {{access: Api.Fleets, wantedFleet: string | null}} */ { access, wantedFleet }) => {
    const fleets = fleetsToStoreIn(access, wantedFleet);
    const { texts, set, control } = useFields({
      name: '',
      tags: '',
      fleet: fleets.first,
      timeZone: '',
      day: '',
      status: 'ACTIVE',
      supersedes: '',
    });
    const [files, setFiles] = useState(/** @type {File[]} */ ([]));
    const storing = useStoring(files);
    const hasFiles = files.length > 0;
    const rivals = useLoaded(() => rivalsIn(hasFiles ? texts.fleet : ''), [texts.fleet, hasFiles]);
    const supersedes = rivals.value?.some(({ id }) => id === texts.supersedes) ? texts.supersedes : '';
    const timeZone = texts.timeZone || zone();

    /** @param {File[]} chosen */
    function keep(chosen) {
      if (texts.name === nameOf(files)) set({ name: nameOf(chosen) });
      setFiles(chosen);
    }

    /** @param {File[]} more */
    const add = (more) => keep([...files.filter((file) => !more.some(({ name }) => name === file.name)), ...more]);

    /** @param {Parameters<typeof storing.store>[1]} [consent] */
    function store(consent) {
      const filing = { name: texts.name.trim(), tag: typedTags(texts.tags), fleet: texts.fleet, timeZone, supersedes };
      const timeOrigin = storing.needsDay ? texts.day : undefined;
      return storing.store({ ...filing, status: supersedes ? 'ACTIVE' : texts.status, timeOrigin }, consent);
    }

    /** @param {File} file */
    const listed = (file) =>
      h.li(
        { class: 'tag' },
        file.name,
        button('✕', () => keep(files.filter((other) => other !== file)), {
          class: 'link',
          'aria-label': `Remove ${file.name}`,
        }),
      );

    /** @type {Choices} */
    const others = (rivals.value ?? []).map((plan) => [plan.id, planChoice(plan)]);
    const fields = h.div(
      { class: 'fields' },
      field('Name', h.input({ ...control('name'), maxlength: 256 })),
      field('Tags', h.input({ ...control('tags'), placeholder: 'north, weekday' })),
      (hasSeveral(access) || fleets.choices.length > 1) &&
        field(
          'Store in fleet',
          dropdown({ ...control('fleet'), required: true, disabled: fleets.choices.length === 1 }, fleets.choices),
        ),
      field("Plan's time zone", dropdown({ ...control('timeZone'), value: timeZone }, zoneChoices(zone()))),
      field(
        'Store as',
        dropdown(
          { ...control('status'), ...(supersedes && { value: 'ACTIVE' }), disabled: Boolean(supersedes) },
          statusChoices('ACTIVE'),
        ),
      ),
      field(
        'Takes the place of',
        dropdown({ ...control('supersedes'), value: supersedes }, [['', 'No other plan'], ...others]),
      ),
      storing.needsDay &&
        field(
          'Day, for VROOM',
          h.input({ ...control('day'), type: 'date', required: true }),
          texts.day ? '' : NEEDS_DAY,
        ),
      h.button({ class: 'primary', disabled: !hasFiles }, 'Store the plan'),
    );
    return scriptedForm(
      store,
      dropZone({ title: 'Drop a response here, or choose files', caption: ACCEPTED, take: add }),
      hasFiles && h.ul({ class: 'row files' }, files.map(listed)),
      fields,
      h.div({ 'aria-live': 'polite' }, storingOutcome(storing, store), problemNotice(rivals.failure)),
    );
  },
);

/** @param {File[]} files */
const nameOf = (files) => files[0]?.name.replace(FILE_ENDINGS, '') ?? '';

/** @param {string} fleet */
async function rivalsIn(fleet) {
  return fleet ? (await get('/v1/plans', { status: 'ACTIVE', fleet, pageSize: RIVALS_OFFERED })).plans : [];
}
