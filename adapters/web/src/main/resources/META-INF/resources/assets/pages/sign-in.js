import { send } from '../lib/api.js';
import { empty, field, fill, h } from '../lib/dom.js';

// Where to go afterwards, kept across the visit to an OIDC issuer.
const NEXT = 'routebook.next';

/** @type {import('../main.js').Page} */
export async function render({ query, session }) {
  if (query.has('next')) sessionStorage.setItem(NEXT, query.get('next'));
  if (session.mayRead) goOn();
  const { name, mayRead, keySignIn, oidcSignIn } = session;
  const ways = [
    query.has('failed') && refusal("Signing in through your organization didn't succeed."),
    name && refusal(`You are signed in as ${name}, who has neither the role reader nor writer.`),
    oidcSignIn && h('a', { class: 'button primary', href: '/sign-in/oidc' }, 'Sign in with your organization'),
    keySignIn && keyForm(),
    !keySignIn && !oidcSignIn && empty('This service takes only OIDC tokens. To sign in here, its operator must set an OIDC client or an API key.'),
  ];
  return { title: 'Sign in', content: [h('section', { class: 'card sign-in' }, h('h1', {}, 'Sign in'), !mayRead && ways)] };
}

const refusal = (text) => h('p', { class: 'notice problem', role: 'alert' }, text);

function keyForm() {
  const key = h('input', { type: 'password', required: true, autocomplete: 'current-password' });
  const outcome = h('div');
  const submit = (event) => {
    event.preventDefault();
    send('POST', '/ui/session', { headers: { Authorization: `Bearer ${key.value.trim()}` } }).then(goOn, (problem) =>
      fill(outcome, refusal(problem.status === 0 || problem.status > 401 ? problem.message : "That key isn't accepted.")));
  };
  return h('form', { class: 'stack', onsubmit: submit }, field('API key', key), outcome, h('button', { class: 'primary' }, 'Sign in'));
}

/** Only ever to a page of this service, whatever the link said. */
function goOn() {
  const next = sessionStorage.getItem(NEXT) ?? '';
  sessionStorage.removeItem(NEXT);
  location.replace(location.origin + (next.startsWith('/') ? next : '/'));
}
