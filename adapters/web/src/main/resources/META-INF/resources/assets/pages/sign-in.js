import { send } from '../lib/api.js';
import * as h from '../lib/html.js';
import { Problem } from '../lib/problem.js';
import { useAction, useFields } from '../lib/state.js';
import { classes, field, note, scriptedForm } from '../views/parts.js';
import { alertBox } from '../views/problem.js';

// Where to go afterwards, kept across the visit to an OIDC issuer.
const NEXT = 'routebook.next';
const NO_WAY_IN =
  'This service takes only OIDC tokens. To sign in here, its operator must set an OIDC client or an API key.';

/** @type {Page} */
export async function load({ query, session }) {
  const next = query.get('next');
  if (next) sessionStorage.setItem(NEXT, next);
  if (session.mayRead) goOn();
  const ways = !session.mayRead && waysIn(session, query.has('failed'));
  return { title: 'Sign in', content: h.section({ class: 'card sign-in' }, h.h1('Sign in'), ways) };
}

/**
 * @param {Api.Session} session
 * @param {boolean} oidcFailed
 */
function waysIn({ name, keySignIn, oidcSignIn }, oidcFailed) {
  return [
    oidcFailed && alertBox("Signing in through your organization didn't succeed."),
    name && alertBox(`You are signed in as ${name}, who has neither the role reader nor writer.`),
    oidcSignIn && h.a({ class: 'button primary', href: '/sign-in/oidc' }, 'Sign in with your organization'),
    oidcSignIn && keySignIn && h.p({ class: 'or' }, 'or'),
    keySignIn && keyForm({ primary: !oidcSignIn }),
    !keySignIn && !oidcSignIn && note(NO_WAY_IN),
  ];
}

const keyForm = h.component((/** @type {{primary: boolean}} */ look) => {
  const { texts, control } = useFields({ key: '' });
  const { run, failure } = useAction();
  const signIn = () => send('post', '/ui/session', {}, { token: texts.key.trim() || '-' }).then(goOn);
  // What isn't a Problem is the browser refusing a key that no header can hold.
  const why = failure instanceof Problem && failure.status !== 401 ? failure.message : "That key isn't accepted.";
  return scriptedForm(
    () => run(signIn),
    field(
      'API key',
      h.input({ ...control('key'), type: 'password', required: true, autocomplete: 'current-password' }),
    ),
    failure !== undefined && alertBox(why),
    h.button({ class: classes(look) }, 'Sign in'),
  );
});

/** Only ever to a page of this service, whatever the link said. */
function goOn() {
  const next = sessionStorage.getItem(NEXT) ?? '';
  sessionStorage.removeItem(NEXT);
  location.replace(location.origin + (next.startsWith('/') ? next : '/'));
}
