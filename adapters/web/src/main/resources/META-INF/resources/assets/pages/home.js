import { remember } from '../lib/addresses.js';
import * as h from '../lib/html.js';
import { fleetFilter } from '../views/fleets.js';
import { orderSearch } from '../views/home/order-search.js';
import { planList } from '../views/home/plan-list.js';
import { todaysPlans } from '../views/home/today.js';
import { uploadForm } from '../views/home/upload.js';
import { card } from '../views/parts.js';

/** @type {Page} */
export async function load(page) {
  const [today, plans] = await Promise.all([todaysPlans(page), planList(page)]);
  const { session, access, query } = page;
  const fleet = query.get('fleet');
  const upload = session.mayWrite && card('Store a plan', uploadForm({ key: fleet ?? '', access, wantedFleet: fleet }));
  const content = [
    h.div({ class: 'heading' }, h.h1('Plans'), fleetPicker(page)),
    today,
    h.div({ class: 'halves' }, card('Find an order', orderSearch({ query, access })), upload),
    card('Stored plans', plans),
  ];
  return { title: 'Plans', content };
}

/**
 * One choice holds for the whole page.
 * @param {PageRequest} page
 */
function fleetPicker({ access, query, reload }) {
  /** @param {Event} event */
  function onchange(event) {
    remember({ fleet: h.textOf(event), pageToken: undefined });
    return reload();
  }
  const picker = fleetFilter(access, query.get('fleet'), { onchange });
  return picker && h.label({ class: 'inline' }, 'Fleet', picker);
}
