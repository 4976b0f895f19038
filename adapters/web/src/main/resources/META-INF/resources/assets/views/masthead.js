import { send } from '../lib/api.js';
import * as h from '../lib/html.js';
import { useAction } from '../lib/state.js';
import { muted } from './parts.js';
import { alertBox } from './problem.js';
import { zonePicker } from './zones.js';

const LINKS = [
  ['/', 'Plans'],
  ['/compare', 'Compare'],
  ['/statistics', 'Statistics'],
  ['/places', 'Slow places'],
  ['/q/swagger-ui/', 'API'],
];

export const masthead = h.component((/** @type {{viewer: Api.Session}} */ { viewer: { name, mayRead } }) => {
  const leaving = useAction();
  const signOut = async () => location.assign((await send('delete', '/ui/session')).next);
  const links = LINKS.map(([href, text]) =>
    h.a({ href, 'aria-current': href === location.pathname ? 'page' : undefined }, text),
  );
  return [
    h.nav({ 'aria-label': 'Pages' }, links),
    h.div(
      { id: 'viewer' },
      mayRead && zonePicker({}),
      name && [muted(name), h.button({ onclick: () => leaving.run(signOut) }, 'Sign out')],
    ),
    leaving.failure !== undefined && alertBox(h.p("You are still signed in: the service can't be reached. Try again.")),
  ];
});
