import { remember } from '../../lib/addresses.js';
import { get } from '../../lib/api.js';
import { hasSeveral } from '../../lib/fleets.js';
import { useEffect, useState } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { useFields, useLoaded } from '../../lib/state.js';
import { date } from '../../lib/time.js';
import { actions, button, field, note, scriptedForm } from '../parts.js';
import { problemNotice } from '../problem.js';
import { foundOrders } from './found-orders.js';

const PAGE_SIZE = 5;
const SHORTEST_PART = 3;
const TYPING_PAUSE = 250;
const EVERY_STATUS = ['ACTIVE', 'DRAFT', 'SUPERSEDED'];

/** Answers "where is my order?" while it is typed, newest plan first. */
export const orderSearch = h.component((/** @type {Pick<PageRequest, 'query' | 'access'>} */ { query, access }) => {
  const fleet = query.get('fleet');
  const { texts, control } = useFields({ order: query.get('order') ?? '' });
  const [asked, setAsked] = useState({ q: texts.order, inEveryPlan: query.has('tries'), pages: 1 });
  const { value, failure } = useLoaded(() => find(asked, fleet), [asked, fleet]);

  function search(inEveryPlan = asked.inEveryPlan) {
    remember({ order: texts.order, tries: inEveryPlan || undefined });
    setAsked({ q: texts.order, inEveryPlan, pages: 1 });
  }

  useEffect(() => {
    const pause = setTimeout(() => texts.order === asked.q || search(), TYPING_PAUSE);
    return () => clearTimeout(pause);
  }, [texts.order, asked]);

  const everyPlan = h.input({
    type: 'checkbox',
    checked: asked.inEveryPlan,
    onchange: () => search(!asked.inEveryPlan),
  });
  const controls = h.div(
    { class: 'fields', role: 'search' },
    field(
      'Order',
      h.input({ ...control('order'), type: 'search', placeholder: 'Any part of a number, name, address or phone' }),
    ),
    h.button('Find'),
    h.label({ class: 'inline' }, everyPlan, 'Drafts and superseded plans too'),
  );
  const results = value
    ? [
        value.orders.length > 0
          ? foundOrders(value.orders, hasSeveral(access))
          : note(`No order matches “${value.q}”.`),
        value.partsFrom &&
          !value.hasMore &&
          note(`Before ${date(Date.parse(value.partsFrom))}, only whole words were looked for.`),
        value.hasMore && actions(button('Show more', () => setAsked({ ...asked, pages: asked.pages + 1 }))),
      ]
    : note('See when an order arrives and on which vehicle, or why it is skipped.');
  return [
    scriptedForm(search, controls),
    h.div({ class: 'stack', 'aria-live': 'polite' }, problemNotice(failure) ?? results),
  ];
});

/**
 * @param {{q: string, inEveryPlan: boolean, pages: number}} asked
 * @param {string | null} fleet
 */
async function find({ q, inEveryPlan, pages }, fleet) {
  if (!/[\p{L}\p{N}]/u.test(q)) return undefined;
  const status = inEveryPlan ? EVERY_STATUS : [];
  const match = q.replace(/[^\p{L}\p{N}]/gu, '').length < SHORTEST_PART ? 'word' : 'part';
  const { orders, nextPageToken, partsFrom } = await get('/v1/orders', {
    q,
    match,
    fleet,
    status,
    pageSize: pages * PAGE_SIZE,
  });
  return { q, partsFrom, orders: await withHomes(orders), hasMore: Boolean(nextPageToken) };
}

/**
 * An order has the fleet, the zone and the day of its plan or lone route, each of which is read once.
 * @param {Api.FoundOrder[]} orders
 */
function withHomes(orders) {
  /** @type {Map<string, Promise<Api.Plan | Api.StoredRoute>>} */
  const homes = new Map();
  return Promise.all(
    orders.map(async (order) => {
      const id = order.planId ?? order.routeId ?? '';
      const home = homes.get(id) ?? (order.planId ? get('/v1/plans/{id}', { id }) : get('/v1/routes/{id}', { id }));
      homes.set(id, home);
      return { ...order, home: await home };
    }),
  );
}
