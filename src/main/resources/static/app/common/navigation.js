// Does for the page's own addresses what a browser does for real pages: scrolling, focus, back and forward.

import { announce } from './announce.js';
import { byId } from './dom.js';
import { routes } from './routes.js';
import { shorten } from './words.js';

const scrollPositions = new Map();
let entry = null;
let visits = 0;

export function setTitle(...parts) {
  document.title = [...parts.map((part) => shorten(part)), 'Valise'].join(' · ');
}

/** Changes the address without a new entry in the history, and without showing it anew. */
export function replaceAddress(address) {
  history.replaceState(history.state, '', address);
}

export function focusContent() {
  document.querySelector('#view h1')?.focus({ preventScroll: true });
}

/** Calls `show` for this address and each later one, and places the reader once it has resolved. */
export function followAddress(show) {
  history.scrollRestoration = 'manual';
  addEventListener('hashchange', () => visit(show));
  // A link to the address that is already shown causes no event.
  addEventListener('click', (event) => {
    const plain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.defaultPrevented);
    if (plain && event.target.closest('a')?.href === location.href) visit(show, { again: true });
  });
  byId('skip').onclick = focusContent;
  visit(show);
}

async function visit(show, { again = false } = {}) {
  const turn = ++visits;
  scrollPositions.set(entry, scrollY);
  if (!history.state) history.replaceState({ entry: `${Date.now()}-${turn}` }, '');
  entry = history.state.entry;
  const remembered = again ? undefined : scrollPositions.get(entry);
  await show();
  if (turn === visits) place(remembered, { moveFocus: turn > 1 });
}

function place(remembered, { moveFocus }) {
  const { anchor } = routes.parse(location.hash);
  const target = anchor && document.querySelector(`#view #${CSS.escape(anchor)}`);
  for (let fold = target?.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;

  if (target && remembered === undefined) target.scrollIntoView();
  else scrollTo(0, remembered ?? 0);

  if (target) {
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
  } else if (keepsFocus(document.activeElement)) {
    announce(document.title);
  } else if (moveFocus) {
    focusContent();
  }
}

/** Whoever walks the tree, or has begun to type, is not interrupted. */
const keepsFocus = (element) => element.matches('[role=tree], input') && element.offsetParent !== null;
