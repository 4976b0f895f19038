import { useMemo } from '../../lib/hooks.js';
import * as h from '../../lib/html.js';
import { shipmentName, vehicleName } from '../../lib/names.js';
import { count, duration } from '../../lib/units.js';
import { badge } from '../badges.js';
import { button, note, swatch } from '../parts.js';
import { cures } from './cures.js';

const MOST_LISTED = 100;
// Each price is a search, so only the items that show without scrolling get theirs unasked.
const MOST_PRICED = 4;

/** @type {Need['kind'][]} */
const URGENCY = [
  'NOT_LEFT',
  'SERVED_OFF_ROUTE',
  'IN_TWO_PLANS',
  'GOODS_ELSEWHERE',
  'AT_RISK',
  'PAST_PROMISE',
  'FAILED',
  'NOT_ATTEMPTED',
];

/** What needs a person now, each with its cures. */
export const needList = h.component((/** @type {{hands: Hands, scene: Scene}} */ { hands, scene }) => {
  const { picture } = hands.desk;
  const needs = useMemo(() => needsIn(picture.drawing), [picture]);
  const items = needs.slice(0, MOST_LISTED).map(({ need, route }, position) => {
    const choose = () =>
      need.shipmentIndex === undefined ? scene.choose(route) : scene.chooseStop(`${need.shipmentIndex}`);
    return h.li(
      { key: `${need.kind} ${need.shipmentIndex ?? route.id}` },
      button(describe(need, route), choose, { class: 'what' }),
      cures({ hands, need, route, isPriced: position < MOST_PRICED }),
    );
  });
  const calm = picture.isFollowed
    ? '✓ Nothing. No window is at risk.'
    : "Nothing yet. The day is followed from a driver's first report, or once a van with a link is due to leave.";
  return h.section(
    { class: 'card needs', 'aria-label': 'Needs you now' },
    h.div(
      { class: 'row' },
      h.h2('Needs you now'),
      h.span({ role: 'status' }, needs.length > 0 && badge('VIOLATION', count(needs.length, 'thing'))),
    ),
    needs.length > 0 ? h.ul({ tabindex: 0 }, items) : note(calm),
  );
});

/**
 * The most urgent first. A van that hasn't left stands for the windows that it puts at risk.
 * @param {Drawing} drawing
 */
function needsIn({ used }) {
  return used
    .flatMap((route) => {
      const all = route.day?.needs ?? [];
      const isHome = all.some(({ kind }) => kind === 'NOT_LEFT');
      return all
        .filter(({ kind }) => !isHome || (kind !== 'AT_RISK' && kind !== 'PAST_PROMISE'))
        .map((need) => ({ need, route }));
    })
    .sort((a, b) => URGENCY.indexOf(a.need.kind) - URGENCY.indexOf(b.need.kind));
}

/**
 * @param {Need} need
 * @param {Route} route
 */
function describe({ kind, shipmentIndex = 0, label = '', lateBy = 0, note: said }, route) {
  const van = vehicleName(route);
  const atRisk = route.day?.needs.filter((need) => need.kind === 'AT_RISK').length ?? 0;
  const trouble = {
    NOT_LEFT: `hasn't left, and is ${duration(lateBy)} overdue${atRisk > 0 ? `: ${count(atRisk, 'window')} at risk` : ''}`,
    AT_RISK: `will be ${duration(lateBy)} late, on ${van}`,
    PAST_PROMISE: `will come ${duration(lateBy)} after its promised slot, on ${van}`,
    FAILED: `failed, on ${van}${said ? `: “${said}”` : ''}`,
    NOT_ATTEMPTED: `was left undone: ${van} has ended`,
    SERVED_OFF_ROUTE: `is reported by ${van}, which doesn't have it`,
    GOODS_ELSEWHERE: `is on ${van}, which can't get its goods`,
    IN_TWO_PLANS: `is on ${van}, and has been carried over too`,
  }[kind];
  return [
    swatch(route),
    h.span({ title: trouble }, h.b(kind === 'NOT_LEFT' ? van : shipmentName({ shipmentIndex, label })), ` ${trouble}`),
  ];
}
