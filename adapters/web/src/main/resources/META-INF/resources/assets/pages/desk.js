import { Desk } from '../desk/desk.js';
import { LiveDay } from '../desk/live-day.js';
import { mayWriteIn } from '../lib/fleets.js';
import { planName } from '../lib/names.js';
import { goByZoneOf } from '../lib/time.js';
import { deskScreen } from '../views/desk/screen.js';

/** @type {Desk | undefined} */
let desk;

/** @type {Page} */
export async function load({ id, query, access }) {
  if (!desk) {
    desk = new Desk(await LiveDay.of(id));
    if (mayWriteIn(access, desk.plan.fleet)) await desk.catchUp();
  }
  goByZoneOf(desk.plan);
  const firstOrder = query.has('order') ? Number(query.get('order')) : undefined;
  return { title: `Desk of ${planName(desk.plan)}`, content: deskScreen({ desk, access, firstOrder }) };
}
