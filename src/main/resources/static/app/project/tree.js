// The outline as an ARIA tree. Only the rows in view are in the document, so its size does not matter.

import { h } from '../common/dom.js';
import { icon } from '../common/icons.js';
import { folded, shorten } from '../common/words.js';

const SPARE_ROWS = 8;
const DEEPEST_INDENT = 10;
const TYPING_PAUSE_MS = 700;

export class Tree {
  #outline;
  #addressOf;
  #canvas = h('div.tree-canvas', { role: 'none' });
  #rows = [];
  /** The row that the keys act on. The focus itself stays on the tree, as rows come and go. */
  #active = 0;
  #selected = null;
  #typed = { text: '', at: 0 };

  constructor(outline, addressOf) {
    this.#outline = outline;
    this.#addressOf = addressOf;
    this.node = h('div.tree', { role: 'tree', 'aria-label': 'Contents', tabindex: 0 }, this.#canvas);
    this.node.addEventListener('scroll', () => this.#draw());
    this.node.addEventListener('keydown', (event) => this.#onKey(event));
    this.node.addEventListener('mousedown', (event) => this.#onPress(event));
    new ResizeObserver(() => this.#draw()).observe(this.node);
  }

  /** After the outline has changed. */
  refresh(activeNode = this.#rows[this.#active]?.node) {
    this.#rows = this.#outline.rows();
    this.#active = Math.max(0, this.#indexOf(activeNode));
    this.#canvas.style.setProperty('--rows', this.#rows.length);
    this.#draw();
  }

  /** Marks the node that is being read, if any, and brings it into view. */
  select(node) {
    this.#selected = node;
    if (node) this.#outline.ancestors(node).forEach((above) => this.#outline.setOpen(above, true));
    this.refresh(node);
    if (node) this.showActive();
  }

  showActive() {
    const height = this.#rowHeight();
    const top = this.#active * height;
    const { scrollTop, clientHeight } = this.node;
    const near = top > scrollTop - 2 * height && top < scrollTop + clientHeight + height;
    this.node.scrollTop = near
      ? Math.max(Math.min(scrollTop, top), top + height - clientHeight)
      : top - (clientHeight - height) / 2;
    this.#draw();
  }

  #indexOf(node) {
    return this.#rows.findIndex((row) => row.node === node);
  }

  /** The style sheet decides, and makes rows taller for fingers. */
  #rowHeight() {
    return this.#canvas.getBoundingClientRect().height / this.#rows.length || 1;
  }

  #draw() {
    const height = this.#rowHeight();
    const first = Math.max(0, Math.floor(this.node.scrollTop / height) - SPARE_ROWS);
    const end = Math.min(this.#rows.length, first + Math.ceil(this.node.clientHeight / height) + 2 * SPARE_ROWS);
    const indexes = Array.from({ length: end - first }, (_, offset) => first + offset);
    const active = this.#rows[this.#active];
    if (active && this.#active < first) indexes.unshift(this.#active);
    if (active && this.#active >= end) indexes.push(this.#active);
    this.#canvas.replaceChildren(...indexes.map((index) => this.#item(index)));
    if (active) this.node.setAttribute('aria-activedescendant', `row-${active.node.id}`);
    else this.node.removeAttribute('aria-activedescendant');
  }

  #item(index) {
    const { node, level, position, siblings, open } = this.#rows[index];
    const title = shorten(node.title, 200);
    const item = h(
      index === this.#active ? 'a.row.active' : 'a.row',
      {
        id: `row-${node.id}`,
        href: this.#addressOf(node),
        role: 'treeitem',
        tabindex: -1,
        title,
        'aria-level': level,
        'aria-posinset': position,
        'aria-setsize': siblings,
        'aria-expanded': open === null ? null : String(open),
        'aria-selected': String(node === this.#selected),
        onclick: (event) => this.#onClick(event, index),
      },
      h('span.twisty', open !== null && icon('chevron')),
      icon(node.kind),
      h('span.row-title', { dir: 'auto' }, title),
    );
    item.style.setProperty('--index', index);
    item.style.setProperty('--indent', Math.min(level - 1, DEEPEST_INDENT));
    return item;
  }

  #onPress(event) {
    if (!event.target.closest('.row')) return;
    event.preventDefault();
    this.node.focus({ preventScroll: true });
  }

  #onClick(event, index) {
    const { node, open } = this.#rows[index];
    if (open !== null && event.target.closest('.twisty')) {
      event.preventDefault();
      this.#setOpen(node, !open);
    } else if (open === false) {
      // The link is followed after this, and the selection then draws the rows anew.
      this.#outline.setOpen(node, true);
    }
  }

  #setOpen(node, open) {
    this.#outline.setOpen(node, open);
    this.refresh(node);
  }

  #moveTo(index) {
    this.#active = Math.max(0, Math.min(this.#rows.length - 1, index));
    this.showActive();
  }

  #onKey(event) {
    const row = this.#rows[this.#active];
    if (!row || event.altKey || event.ctrlKey || event.metaKey) return;
    const action = this.#actions(row)[event.key];
    if (action) action();
    else if ([...event.key].length === 1) this.#jumpByTyping(event);
    else return;
    event.preventDefault();
  }

  #actions({ node, open }) {
    const step = (rows) => this.#moveTo(this.#active + rows);
    const screenful = Math.floor(this.node.clientHeight / this.#rowHeight());
    return {
      ArrowDown: () => step(1),
      ArrowUp: () => step(-1),
      PageDown: () => step(screenful),
      PageUp: () => step(-screenful),
      Home: () => step(-Infinity),
      End: () => step(Infinity),
      ArrowRight: () => (open === false ? this.#setOpen(node, true) : step(open ? 1 : 0)),
      ArrowLeft: () => (open ? this.#setOpen(node, false) : this.#moveTo(this.#indexOf(node.parent ?? node))),
      Enter: () => this.#canvas.querySelector('.active').click(),
    };
  }

  #jumpByTyping({ key, timeStamp }) {
    const goesOn = timeStamp - this.#typed.at < TYPING_PAUSE_MS;
    const text = (goesOn ? this.#typed.text : '') + folded(key);
    this.#typed = { text, at: timeStamp };
    const from = this.#active + (goesOn ? 0 : 1);
    for (let offset = 0; offset < this.#rows.length; offset++) {
      const index = (from + offset) % this.#rows.length;
      if (folded(this.#rows[index].node.title.slice(0, 80)).startsWith(text)) return this.#moveTo(index);
    }
  }
}
