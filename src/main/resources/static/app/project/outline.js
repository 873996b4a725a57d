// A project's tree of elements as data: what is open, what the filter leaves, and so which rows there are.

import { api } from '../common/api.js';
import { folded, titleOf } from '../common/words.js';

const PAGE_SIZE = 5000;
// A tree of no more than this starts out wholly open.
const SMALL = 40;

export class Outline {
  roots = [];
  /** In tree order. A node is `{ id, kind, title, index, parent, children }`. */
  nodes = [];

  #byId = new Map();
  #open = new Set();
  #filter = null;

  /** Calls `onGrowth` after each page, so that a large tree can be used before all of it is there. */
  async load(projectId, signal, onGrowth) {
    let cursor = null;
    do {
      const page = await api.elements(projectId, { cursor, limit: PAGE_SIZE }, signal);
      page.items.forEach((element) => this.#add(element));
      if (!cursor) this.#openAtFirst();
      cursor = page.next;
      onGrowth();
    } while (cursor);
  }

  #add(element) {
    if (this.#byId.has(element.id)) return;
    const parent = this.#byId.get(element.parentId) ?? null;
    const { id, kind } = element;
    const node = { id, kind, title: titleOf(element), index: this.nodes.length, parent, children: [] };
    (parent?.children ?? this.roots).push(node);
    this.nodes.push(node);
    this.#byId.set(id, node);
  }

  #openAtFirst() {
    if (this.nodes.length <= SMALL) this.#open = new Set(this.nodes);
    else if (this.roots.length === 1) this.#open = new Set(this.roots);
  }

  find(id) {
    return this.#byId.get(id);
  }

  /** From the root down. */
  ancestors(node) {
    const found = [];
    for (let above = node.parent; above; above = above.parent) found.push(above);
    return found.reverse();
  }

  /** What is opened and closed under a filter is forgotten with it. */
  setOpen(node, open) {
    const opened = this.#filter?.open ?? this.#open;
    if (open) opened.add(node);
    else opened.delete(node);
  }

  /** Keeps the nodes whose title has every word, with their ancestors. Returns the matches, or null for no words. */
  filter(text) {
    const words = folded(text).split(/\s+/).filter(Boolean);
    this.#filter = null;
    if (!words.length) return null;
    const matches = this.nodes.filter((node) =>
      words.every((word) => (node.key ??= folded(node.title)).includes(word)),
    );
    const kept = new Set();
    for (const match of matches) {
      for (let node = match; node && !kept.has(node); node = node.parent) kept.add(node);
    }
    this.#filter = { kept, open: new Set(kept) };
    return matches;
  }

  /** The rows to show. `open` is null for a row that has nothing to open. */
  rows() {
    const { kept, open: opened } = this.#filter ?? { open: this.#open };
    const shown = (nodes) => (kept ? nodes.filter((node) => kept.has(node)) : nodes);
    const rows = [];
    const visit = (siblings, level) =>
      siblings.forEach((node, index) => {
        const children = shown(node.children);
        const open = children.length ? opened.has(node) : null;
        rows.push({ node, level, position: index + 1, siblings: siblings.length, open });
        if (open) visit(children, level + 1);
      });
    visit(shown(this.roots), 1);
    return rows;
  }
}
