// Signing in and out. The token goes to the service once, and comes back as a cookie that scripts cannot read.

import { toast } from './announce.js';
import { Problem, authorized, send, whenUnauthorized } from './api.js';
import { formDialog } from './dialog.js';
import { byId, field, h } from './dom.js';

const TOKEN = /^[\x21-\x7e]+$/;

let owner = null;
let signingIn = null;

export async function startSession() {
  // Requests that are refused together wait for one dialog.
  whenUnauthorized(() => (signingIn ??= askForToken().finally(() => (signingIn = null))));
  adopt(await authorized(() => send('session')));
  byId('sign-out').onclick = signOut;
}

function adopt(session) {
  // What is on the screen belongs to the owner before.
  if (owner !== null && owner !== session.owner) location.reload();
  owner = session.owner;
  Object.assign(byId('sign-out'), { hidden: session.open, title: `Signed in as ${owner}` });
}

async function askForToken() {
  const token = h('input', { type: 'password', name: 'token', required: true, autocomplete: 'current-password' });
  const advice =
    'This Valise needs an access token. Whoever runs it can give you one; ' +
    'if none was configured, it printed one when it started.';
  const session = await formDialog({
    title: 'Sign in',
    content: [h('p', advice), field('Access token', token)],
    action: 'Sign in',
    dismissible: false,
    submit: () => signIn(token.value.trim()),
  });
  adopt(session);
}

async function signIn(token) {
  if (!TOKEN.test(token)) throw refusal('A token has no spaces or accented letters. Paste it again.');
  await send('session', { method: 'POST', headers: { Authorization: `Bearer ${token}` } });
  return send('session').catch((problem) => {
    throw problem.status === 401 ? refusal('The token is right, but the browser did not keep the cookie.') : problem;
  });
}

const refusal = (detail) => new Problem({ code: 'Unauthorized', detail });

async function signOut() {
  try {
    await send('session', { method: 'DELETE' });
  } catch (problem) {
    if (problem.status !== 401) return toast(`You are still signed in. ${problem.message}`);
  }
  location.replace('./');
}
