import * as h from '../lib/html.js';
import { orderSearch } from '../views/order-search.js';
import { card } from '../views/parts.js';
import { planList } from '../views/plan-list.js';
import { uploadForm } from '../views/upload.js';

/** @type {Page} */
export async function render({ query, session, signal }) {
  const [search, plans] = await Promise.all([orderSearch(query), planList(query, session)]);
  const upload = session.mayWrite && card('Store a plan', uploadForm(signal));
  const tasks = h.div({ class: 'halves' }, upload, card('Find an order', search));
  return { title: 'Plans', content: [h.h1('Plans'), tasks, card('Stored plans', plans)] };
}
