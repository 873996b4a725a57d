// Small pieces that several views share.

import { button, h } from './dom.js';
import { icon } from './icons.js';
import { number } from './words.js';

const LONG_TITLE = 120;

export function iconButton(name, label, onclick) {
  return h('button.button.quiet.square', { type: 'button', 'aria-label': label, title: label, onclick }, icon(name));
}

export function searchBox(label, oninput) {
  const input = h('input', { type: 'search', 'aria-label': label, placeholder: label, dir: 'auto', oninput });
  return { input, node: h('div.search', icon('search'), input) };
}

/** A view's main heading. One that fills pages scrolls within itself, so it must be reachable by keyboard. */
export function mainHeading(text) {
  const long = text.length > LONG_TITLE;
  return h(long ? 'h1.long' : 'h1', { dir: 'auto', tabindex: long ? 0 : -1 }, text);
}

export function waiting(text) {
  return h('p.waiting', text);
}

/** Moves the focus to the first link in an item that has just been added, or else to the item. */
export function focusItem(item) {
  if (!item) return;
  const link = item.querySelector('a[href]');
  if (!link) item.tabIndex = -1;
  (link ?? item).focus({ preventScroll: true });
}

/** Fills `list` with its first items and a button for more, so that a list of any length costs little. */
export function foldedList(list, items, render, { first = 50, step = 200 } = {}) {
  const more = button('quiet.more', () => focusItem(extend(step)[0]));

  function extend(count) {
    const added = items.slice(list.childElementCount, list.childElementCount + count).map(render);
    list.append(...added);
    const left = items.length - list.childElementCount;
    more.textContent = left > step ? `Show ${step} more of ${number(left)}` : `Show ${left} more`;
    more.hidden = left === 0;
    return added;
  }

  extend(first);
  return h('div', list, more);
}
