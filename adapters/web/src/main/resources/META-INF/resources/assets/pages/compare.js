import { address, planAddress, routeAddress } from '../lib/addresses.js';
import { get } from '../lib/api.js';
import { hasSeveral } from '../lib/fleets.js';
import * as h from '../lib/html.js';
import { planChoice, planName, vehicleName } from '../lib/names.js';
import { diffCards } from '../views/diff.js';
import { dropdown, field, note } from '../views/parts.js';
import { pageHeading } from '../views/summary.js';

const PLANS_OFFERED = 200;

/** @import { Comparison } from '../views/diff.js' */

/**
 * @typedef {object} Subject what is compared: plans, or the revisions of a plan or route
 * @property {string} title
 * @property {Child} details
 * @property {Choices} choices the newest first
 * @property {(from: string, to: string) => Promise<Comparison>} compare
 */

/** @type {Page} */
export async function load({ query, access }) {
  const { route, plan, from, to } = Object.fromEntries(query);
  const subject = route ? revisionsOfRoute(route) : plan ? revisionsOfPlan(plan) : plansIncluding([from, to], access);
  const { title, details, choices, compare } = await subject;
  const picker = choices.length > 1 ? form(choices, query) : note('There is nothing to compare yet: it takes two.');
  const content = [
    pageHeading(title, details),
    h.section({ class: 'card' }, picker),
    from && to && diffCards(await compare(from, to)),
  ];
  return { title, content };
}

/**
 * A side that the address leaves open starts as the newest that the other side isn't.
 * @param {Choices} choices
 * @param {URLSearchParams} query
 */
function form(choices, query) {
  /** @param {string | number | null | undefined} taken */
  const newestBut = (taken) => choices.find(([value]) => `${value}` !== `${taken}`)?.[0];
  const after = query.get('to') ?? newestBut(query.get('from'));
  const before = query.get('from') ?? newestBut(after);
  return h.form(
    { class: 'fields wide' },
    ['route', 'plan'].map((name) => query.has(name) && h.input({ type: 'hidden', name, value: query.get(name) })),
    field('Before', dropdown({ name: 'from', defaultValue: before }, choices)),
    field('After', dropdown({ name: 'to', defaultValue: after }, choices)),
    h.button({ class: 'primary' }, 'Compare'),
  );
}

/**
 * @param {(string | undefined)[]} ids of plans to offer however old they are
 * @param {Api.Fleets} access
 * @returns {Promise<Subject>}
 */
async function plansIncluding(ids, access) {
  const { plans: newest } = await get('/v1/plans', { pageSize: PLANS_OFFERED });
  const unlisted = [...new Set(ids)].flatMap((id) => (id && !newest.some((plan) => plan.id === id) ? [id] : []));
  const older = await Promise.all(unlisted.map((id) => get('/v1/plans/{id}', { id })));
  return {
    title: 'Compare plans',
    details: 'To compare two revisions of a plan or a route, start from its page.',
    choices: [...newest, ...older].map((plan) => [
      plan.id,
      (hasSeveral(access) ? `${plan.fleet}: ` : '') + planChoice(plan),
    ]),
    async compare(id, otherId) {
      const [diff, before, after] = await Promise.all([
        get('/v1/plans/{id}/diff/{otherId}', { id, otherId }),
        planSide(id),
        planSide(otherId),
      ]);
      return { diff, before, after };
    },
  };
}

/**
 * @param {string} id
 * @returns {Promise<Subject>}
 */
async function revisionsOfPlan(id) {
  const plan = await get('/v1/plans/{id}', { id });
  return {
    title: 'Compare revisions',
    details: h.a({ href: planAddress(plan.id) }, planName(plan)),
    choices: revisionsUpTo(plan.revision),
    async compare(from, to) {
      const [diff, before, after] = await Promise.all([
        get('/v1/plans/{id}/diff', { id, from, to }),
        planSide(id, from),
        planSide(id, to),
      ]);
      const [earlier, until] = [from, to].map(Number).sort((a, b) => a - b);
      return { diff, before, after, journal: await get('/ui/plans/{id}/journal', { id, after: earlier, until }) };
    },
  };
}

/**
 * @param {string} id
 * @returns {Promise<Subject>}
 */
async function revisionsOfRoute(id) {
  const { revision: newest } = await get('/v1/routes/{id}', { id });
  const [drawn] = (await get('/ui/routes/{id}/revisions/{revision}', { id, revision: newest })).routes;

  /** @param {string} revision */
  async function side(revision) {
    const { findingCounts } = await get('/v1/routes/{id}', { id, revision });
    return {
      name: `Revision ${revision}`,
      href: address(routeAddress(id), { revision }),
      findingCounts,
      skipped: [],
      cancelled: [],
    };
  }

  return {
    title: 'Compare revisions',
    details: h.a({ href: routeAddress(id) }, vehicleName(drawn)),
    choices: revisionsUpTo(newest),
    async compare(from, to) {
      const [diff, before, after] = await Promise.all([
        get('/v1/routes/{id}/diff', { id, from, to }),
        side(from),
        side(to),
      ]);
      return { diff, before, after };
    },
  };
}

/**
 * @param {string} id
 * @param {string} [revision]
 * @returns {Promise<Comparison['before']>}
 */
async function planSide(id, revision) {
  const [plan, { skipped = [], choices }] = await Promise.all([
    get('/v1/plans/{id}', { id, revision }),
    get('/ui/plans/{id}', { id, revision }),
  ]);
  return {
    name: revision ? `Revision ${revision}` : planName(plan),
    href: address(planAddress(id), { revision }),
    findingCounts: plan.findingCounts,
    isUnchecked: !plan.hasRequest,
    skipped,
    cancelled: choices?.idle.filter(({ cancelled }) => cancelled) ?? [],
  };
}

/**
 * @param {number} newest
 * @returns {Choices}
 */
function revisionsUpTo(newest) {
  return Array.from({ length: newest }, (_, i) => [newest - i, `Revision ${newest - i}`]);
}
