import { findCard } from '../../desk/cards.js';
import { placing, sidesOf } from '../../desk/steps.js';
import * as h from '../../lib/html.js';
import { useFields } from '../../lib/state.js';
import { dropdown, field, scriptedForm } from '../parts.js';

/** @type {Choices} */
const TRANSFERS = [
  ['', 'It has them, or can load them'],
  ['HANDED_OVER', 'They are handed over'],
  ['FETCH', 'It fetches them'],
];

/** A place that the dispatcher names in full, whatever it breaks. */
export const anyPlace = h.component(
  (
    /** @type {{picture: Picture, shipmentIndex: number, isRetry: boolean, take: (step: Step) => unknown}} */ {
      picture,
      shipmentIndex,
      isRetry,
      take,
    },
  ) => {
    const { drawing, names } = picture;
    const routes = new Map(drawing.used.map((route) => [route.vehicleIndex, route]));
    const vans = (drawing.choices?.vans ?? []).flatMap(({ withdrawn }, index) =>
      withdrawn || routes.get(index)?.day?.endedBy ? [] : index,
    );
    const own = findCard(`${shipmentIndex}`, drawing)?.column.vehicleIndex;
    const { texts, control } = useFields({
      van: `${vans.find((van) => van === own) ?? vans[0]}`,
      goods: '',
      pickup: '',
      delivery: '',
    });
    if (vans.length === 0) return null;

    const vehicleIndex = Number(texts.van);
    const { stops = [], day } = routes.get(vehicleIndex) ?? {};
    const isServed = (/** @type {number} */ i) =>
      i < (day?.served ?? 0) &&
      !(isRetry && day?.stops[i].shipmentIndex === shipmentIndex && day.stops[i].state === 'FAILED');
    const others = stops.filter((stop, i) => stop.shipmentIndex !== shipmentIndex || isServed(i));
    const first = stops.filter((_, i) => isServed(i)).length + 1;
    const isPickedUp = drawing.used.some((route) =>
      route.day?.stops.some(
        (stop) => stop.shipmentIndex === shipmentIndex && stop.pickup && ['SUCCEEDED', 'VISITED'].includes(stop.state),
      ),
    );
    const sides = sidesOf(picture, shipmentIndex);
    const goods = /** @type {Api.Transfer | ''} */ (
      sides.hasDelivery && (isPickedUp || !sides.hasPickup) ? texts.goods : ''
    );
    const hasPickup = goods === 'FETCH' || (sides.hasPickup && !isPickedUp);
    const pickup = Number(texts.pickup || first);
    const earliest = hasPickup ? pickup + 1 : first;
    const delivery = Number(texts.delivery || earliest);

    function move() {
      const slots = {
        pickup: hasPickup ? { position: pickup - 1 } : undefined,
        delivery: sides.hasDelivery ? { position: delivery - 1 } : undefined,
      };
      take(placing(picture, shipmentIndex, { vehicleIndex, goods: goods || undefined, ...slots }, isRetry));
    }

    /** @type {(name: 'pickup' | 'delivery', min: number, max: number) => Child} */
    const position = (name, min, max) => h.input({ ...control(name), type: 'number', min, max, placeholder: min });
    return scriptedForm(
      move,
      h.h3('Another place'),
      h.div(
        { class: 'fields' },
        field(
          'To van',
          dropdown(
            control('van'),
            vans.map((index) => [index, names.van(index)]),
          ),
        ),
        picture.isFollowed &&
          sides.hasDelivery &&
          (isPickedUp || !sides.hasPickup) &&
          field('The goods', dropdown(control('goods'), TRANSFERS)),
        hasPickup && field('Pickup as stop', position('pickup', first, others.length + 1)),
        sides.hasDelivery &&
          field('Delivery as stop', position('delivery', earliest, others.length + (hasPickup ? 2 : 1))),
        h.button(isRetry ? 'Retry' : 'Move'),
      ),
    );
  },
);
