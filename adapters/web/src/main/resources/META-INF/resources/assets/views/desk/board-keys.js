import { cardsIn, columnsOf, findCard } from '../../desk/cards.js';
import { dropCard } from './dropping.js';
import { openOrder } from './order-dialog.js';

/** @type {Record<string, [across: number, down: number] | undefined>} */
const ARROWS = { ArrowUp: [0, -1], ArrowDown: [0, 1], ArrowLeft: [-1, 0], ArrowRight: [1, 0] };

/**
 * @param {KeyboardEvent} event
 * @param {Hands} hands
 * @param {Scene} scene
 */
export function followBoardKey(event, hands, { drawing, choice, chooseStop }) {
  const found = findCard(choice.key, drawing);
  const arrow = ARROWS[event.key];
  const opens = found && (event.key === 'Enter' || event.key === ' ');
  if (!(arrow || opens) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  if (opens) return openOrder(hands, found.card.shipmentIndex);
  if (!arrow) return;
  if (found && event.shiftKey)
    return hands.mayEdit && dropCard(hands, found.card.key, (picture) => nudged(found.card.key, arrow, picture));

  const [across, down] = arrow;
  const filled = columnsOf(drawing)
    .map((column) => cardsIn(column, drawing))
    .filter((cards) => cards.length > 0);
  const from = filled.findIndex((cards) => cards.some(({ key }) => key === found?.card.key));
  const cards = found ? filled[from + across] : filled[0];
  const next = cards?.[found ? Math.min(found.cards.indexOf(found.card) + down, cards.length - 1) : 0];
  if (next) chooseStop(next.key);
}

/**
 * The next place in a direction, from wherever the presses before have left the card.
 * @param {string} key
 * @param {[across: number, down: number]} arrow
 * @param {Picture} picture
 */
function nudged(key, [across, down], { drawing }) {
  const found = findCard(key, drawing);
  if (!found) return undefined;
  const columns = found.columns.filter(
    (column) => column === found.column || !(column.isWithdrawn || column.route?.day?.endedBy),
  );
  const target = columns[columns.indexOf(found.column) + across];
  if (!target) return undefined;
  const length = target.route?.stops.length ?? 0;
  const position = (found.card.position ?? 0) + down;
  if (across)
    return {
      vehicleIndex: target.vehicleIndex,
      position: Math.max(target.route?.day?.served ?? 0, Math.min(position, length)),
    };
  return position >= 0 && position < length ? { vehicleIndex: target.vehicleIndex, position } : undefined;
}
