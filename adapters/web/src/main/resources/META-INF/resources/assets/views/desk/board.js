import { cardsOf, columnsOf, findCard } from '../../desk/cards.js';
import { useLayoutEffect, useMemo, useRef } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { greatest } from '../../lib/lists.js';
import { shipmentName } from '../../lib/names.js';
import { clock, zone } from '../../lib/time.js';
import { cost, count, number } from '../../lib/units.js';
import { standingText } from '../day/standing.js';
import { scrollWithin } from '../paging.js';
import { button, classes, swatch } from '../parts.js';
import { followBoardKey } from './board-keys.js';
import { useDragging } from './dragging.js';
import { dropCard } from './dropping.js';
import { openOrder } from './order-dialog.js';
import { openVan } from './van-dialog.js';

const HELP = 'Stops. Arrow keys go from stop to stop, with Shift they move it, and Enter opens it.';
const LETTER_WIDTH = 7.4;

/**
 * A column of stops for each van, and one of the skipped orders. The focus rests on the list as a whole, so that it
 * stays put while stops move.
 */
export const board = h.component((/** @type {{hands: Hands, scene: Scene}} */ { hands, scene }) => {
  const { drawing } = scene;
  const list = useRef(/** @type {HTMLElement | null} */ (null));
  const columns = useMemo(() => columnsOf(drawing), [drawing]);
  const found = useMemo(() => findCard(scene.choice.key, drawing), [scene.choice, drawing]);
  const letters = useMemo(
    () => greatest(drawing.used, ({ stops }) => greatest(stops, ({ label }) => label.length)),
    [hands.desk.day.stored],
  );
  const listeners = useDragging(list, {
    mayDrag: hands.mayEdit,
    choose: scene.chooseStop,
    open: (key) => openOrder(hands, parseInt(key)),
    drop: (key, vehicleIndex, position) => dropCard(hands, key, () => ({ vehicleIndex, position })),
  });
  const lastStep = hands.desk.work.steps.at(-1)?.id;
  useLayoutEffect(
    () => scrollWithin(list.current?.querySelector('[aria-selected=true]'), '.board'),
    [scene.choice, lastStep],
  );

  const stops = columns.map((column) =>
    columnView({
      key: column.vehicleIndex ?? 'idle',
      name: column.name,
      vehicleIndex: column.vehicleIndex,
      route: column.route,
      idle: column.vehicleIndex === undefined ? drawing.choices?.idle : undefined,
      flagged: column.route && scene.flagged.get(column.route),
      chosen: found && column.vehicleIndex === found.column.vehicleIndex ? found.card.key : undefined,
      zone: zone(),
    }),
  );
  const width = Math.min(280, Math.max(158, letters * LETTER_WIDTH + 84));
  return h.section(
    { class: 'card board', 'aria-label': 'Vans', style: { '--column': `${width}px` } },
    h.div(
      { class: 'tops' },
      columns.map((column) => top(column, hands, drawing)),
    ),
    h.div(
      {
        ...listeners,
        ref: list,
        class: 'lists',
        role: 'listbox',
        tabindex: 0,
        'aria-label': HELP,
        'aria-activedescendant': found && cardId(found.card.key),
        onkeydown: (event) => followBoardKey(event, hands, scene),
      },
      stops,
    ),
  );
});

/**
 * @param {BoardColumn} column
 * @param {Hands} hands
 * @param {Drawing} drawing
 */
function top({ name, vehicleIndex, route, isWithdrawn }, hands, { choices }) {
  if (vehicleIndex === undefined) {
    const cancelled = choices?.idle.filter((order) => order.cancelled).length ?? 0;
    const skipped = count((choices?.idle.length ?? 0) - cancelled, 'order');
    return h.div({ key: 'idle' }, h.b(name), h.small(skipped, cancelled > 0 && `, ${number(cancelled)} cancelled`));
  }
  const day = route?.day;
  const work =
    route &&
    day?.state !== 'NOT_STARTED' &&
    (day ? `${day.served}/${day.stops.length}` : count(route.stops.length, 'stop'));
  const state = isWithdrawn
    ? 'Withdrawn'
    : !route
      ? 'Unused'
      : day
        ? standingText(day)
        : route.totalCost !== undefined && cost(route.totalCost);
  return button(
    [
      h.b(route && swatch(route), name),
      h.small({ title: state || undefined }, [work, state].filter(Boolean).join(' · ')),
    ],
    () => openVan(hands, vehicleIndex),
    { key: vehicleIndex, title: name },
  );
}

/**
 * @typedef {object} ColumnLook
 * @property {string} name
 * @property {number | undefined} vehicleIndex
 * @property {Route | undefined} route
 * @property {EditChoices['idle'] | undefined} idle
 * @property {Set<number | undefined> | undefined} flagged
 * @property {string | undefined} chosen the key of its chosen card
 * @property {string} zone
 */

const columnView = h.remembered(
  (/** @type {ColumnLook} */ { name, vehicleIndex, route, idle, flagged, chosen, zone: timeZone }) =>
    h.div(
      { class: 'column', role: 'group', 'aria-label': name, 'data-van': vehicleIndex },
      cardsOf(route, idle).map(({ key, shipmentIndex, label, pickup, position, time, status, sign, isFixed }) =>
        cardView({
          key,
          id: key,
          name: shipmentName({ shipmentIndex, label }),
          mark: sign ?? (position === undefined ? '⠿' : `${position + 1}`),
          end: time === undefined ? undefined : clock(time, timeZone),
          pickup: pickup && route !== undefined,
          status,
          isFixed,
          isOnRoute: position !== undefined,
          isFlagged: position !== undefined && flagged?.has(position) === true,
          isChosen: key === chosen,
        }),
      ),
    ),
);

/**
 * @typedef {Record<'id' | 'name' | 'mark', string> & Record<'end' | 'status', string | undefined>
 *   & Record<'pickup' | 'isFixed' | 'isOnRoute' | 'isFlagged' | 'isChosen', boolean>} CardLook
 */

const cardView = h.remembered(
  (/** @type {CardLook} */ { id, name, mark, end, pickup, status, isFixed, isOnRoute, isFlagged, isChosen }) =>
    h.div(
      {
        id: cardId(id),
        class: classes({
          stop: true,
          fixed: isFixed,
          made: isOnRoute,
          late: isFlagged,
          failed: mark === '✕',
          unmade: status && !isOnRoute,
        }),
        role: 'option',
        'aria-selected': isChosen,
        'data-key': id,
        title: status ? `${name}: ${status}` : name,
      },
      h.span({ class: 'grip' }, mark),
      h.span({ class: 'what' }, name),
      h.span({ class: 'end' }, `${pickup ? '↑' : ''}${isFlagged ? '▲' : ''}${end ?? ''}`),
      (status || pickup || isFlagged) &&
        h.span({ class: 'unseen' }, [pickup && 'Pickup', status, isFlagged && 'Violation'].filter(Boolean).join(', ')),
    ),
);

/** @param {string} key */
const cardId = (key) => `stop-${key}`;
