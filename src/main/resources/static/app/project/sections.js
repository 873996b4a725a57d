// The parts that a project's pages are made of.

import { foldedList } from '../common/controls.js';
import { h } from '../common/dom.js';
import { icon } from '../common/icons.js';
import { routes } from '../common/routes.js';
import { number, shorten } from '../common/words.js';

export function section(heading, ...content) {
  return h('section.part', h('h2', heading), content);
}

/** Nothing at all if there are no items. */
export function listSection(heading, style, items, render) {
  return items.length > 0 && section(heading, foldedList(h(`ul.${style}`), items, render));
}

export function elementLink(projectId, { id, title }) {
  return h('a', { href: routes.element(projectId, id), dir: 'auto' }, shorten(title, 120));
}

export function contentsSection(heading, projectId, nodes) {
  const size = ({ children }) => children.length > 0 && h('span.count', number(children.length));
  return listSection(heading, 'contents', nodes, (node) =>
    h('li', icon(node.kind), elementLink(projectId, node), size(node)),
  );
}

/** A place for what needs the whole outline, so that the rest of a page does not wait for a large one. */
export function whenOutlined({ outlineLoaded }, build) {
  const place = h('div');
  outlineLoaded.then(() => place.replaceWith(build() || ''));
  return place;
}
