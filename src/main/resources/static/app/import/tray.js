// The archives on their way in. They stand above the library, and go on while the reader looks at something else.

import { button, byId, h } from '../common/dom.js';
import { focusContent } from '../common/navigation.js';
import { routes } from '../common/routes.js';
import { changes } from '../library/changes.js';
import { Arrival } from './arrival.js';
import { unfinishedJobs } from './unfinished.js';

const arrivals = new Set();
const list = h('ul');
const importAll = button('primary', startAll);
let wanted = false;

byId('arrivals').append(importAll, list);

changes.addEventListener('deleted', ({ detail: project }) => {
  [...arrivals].filter((arrival) => arrival.project?.id === project.id).forEach(dismiss);
});

// Once its upload is over, an import no longer needs the page.
addEventListener('beforeunload', (event) => {
  if (inState('uploading').length) event.preventDefault();
});

export function showTray(shown) {
  wanted = shown;
  refresh();
}

export function receive(files) {
  if (!files.length) return;
  if (routes.parse(location.hash).view !== 'library') location.hash = routes.library();
  const added = add(files);
  added.forEach((arrival) => arrival.preview());
  showTray(true);
  scrollTo(0, 0);
  added[0].focus();
}

export function resumeImports() {
  const jobs = unfinishedJobs();
  add(jobs).forEach((arrival, index) => arrival.resume(jobs[index].id));
}

function add(files) {
  const added = files.map((file) => new Arrival(file, { onChange: refresh, onDismiss: dismiss }));
  added.forEach((arrival) => arrivals.add(arrival));
  list.prepend(...added.map((arrival) => arrival.node));
  return added;
}

const inState = (state) => [...arrivals].filter((arrival) => arrival.state === state);

function startAll() {
  const ready = inState('ready');
  ready.forEach((arrival) => arrival.submit());
  ready[0].focus();
}

function dismiss(arrival) {
  const hadFocus = arrival.node.contains(document.activeElement);
  arrivals.delete(arrival);
  arrival.node.remove();
  refresh();
  if (!hadFocus) return;
  if (arrivals.size) [...arrivals][0].focus();
  else focusContent();
}

function refresh() {
  const ready = inState('ready').length;
  byId('arrivals').hidden = !wanted || arrivals.size === 0;
  importAll.hidden = ready < 2;
  importAll.textContent = `Import all ${ready}`;
}
