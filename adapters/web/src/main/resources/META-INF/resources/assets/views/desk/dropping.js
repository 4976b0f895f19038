import { findCard } from '../../desk/cards.js';
import { moving, placing, skipping } from '../../desk/steps.js';
import * as h from '../../lib/html.js';
import { isProblem } from '../../lib/problem.js';
import { price } from '../../lib/units.js';
import { dialog } from '../dialog.js';
import { actions, button } from '../parts.js';

/** @typedef {{vehicleIndex: number | undefined, position: number}} Target no vehicle skips the order */

/**
 * Puts a card somewhere. If its goods are aboard another van, it asks how they get into this one.
 * @param {Hands} hands
 * @param {string} key
 * @param {(picture: Picture) => Target | undefined} aim is called once earlier steps have been taken
 */
export function dropCard({ desk, open }, key, aim) {
  /** @type {{card: Card, from: BoardColumn, to: Target} | undefined} */
  let move;

  function compose() {
    const { picture } = desk;
    const [found, to] = [findCard(key, picture.drawing), aim(picture)];
    if (!found || !to) return undefined;
    const { card, column: from } = found;
    if (to.vehicleIndex === from.vehicleIndex && (to.vehicleIndex === undefined || to.position === card.position))
      return undefined;
    move = { card, from, to };
    return to.vehicleIndex === undefined
      ? skipping(picture, card.shipmentIndex)
      : moving(picture, card, to.vehicleIndex, to.position);
  }

  return desk.attempt(async () => {
    try {
      await desk.work.take(compose);
    } catch (failure) {
      const { vehicleIndex, position = 0 } = move?.to ?? {};
      if (
        !move ||
        vehicleIndex === undefined ||
        vehicleIndex === move.from.vehicleIndex ||
        !isProblem(failure, 'already-happened')
      )
        throw failure;
      const { shipmentIndex } = move.card;
      const ways = await transfers(desk, shipmentIndex, vehicleIndex, position);
      if (ways.length === 0) throw failure;
      const carrier = move.from.route ? move.from.name : 'another van';
      open((close) =>
        transferDialog(desk, `${desk.picture.names.order(shipmentIndex)} is aboard ${carrier}`, ways, close),
      );
    }
  });
}

/**
 * The ways in which the service would let the goods change vans, with their prices.
 * @param {Hands['desk']} desk
 * @param {number} shipmentIndex
 * @param {number} vehicleIndex
 * @param {number} position
 */
async function transfers({ picture, work }, shipmentIndex, vehicleIndex, position) {
  /** @type {[string, Parameters<typeof placing>[2]][]} */
  const ways = [
    ['Hand it over', { vehicleIndex, goods: 'HANDED_OVER', delivery: { position } }],
    ['Have it fetched', { vehicleIndex, goods: 'FETCH', pickup: { position }, delivery: { position: position + 1 } }],
  ];
  const tried = await Promise.allSettled(
    ways.map(async ([text, place]) => {
      const step = placing(picture, shipmentIndex, place);
      return { step, text: `${text} ${price((await work.priceOf(step)).price)}`.trim() };
    }),
  );
  return tried.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
}

/**
 * @param {Hands['desk']} desk
 * @param {string} title
 * @param {{text: string, step: Step}[]} ways
 * @param {() => void} close
 */
function transferDialog(desk, title, ways, close) {
  const buttons = ways.map(({ text, step }) => button(text, () => desk.take(() => step).finally(close)));
  return dialog(
    title,
    close,
    h.p('Hand it over, if the vans meet. Or have the other van fetch it from where it lies.'),
    actions(button('Cancel', close), buttons),
  );
}
