// Stored files: a project's page of them, and one file or link in any list.

import { api, paths } from '../common/api.js';
import { mainHeading } from '../common/controls.js';
import { h, outwardLink } from '../common/dom.js';
import { factLine } from '../common/facts.js';
import { icon } from '../common/icons.js';
import { pagedList } from '../common/paged-list.js';
import { shorten, size } from '../common/words.js';
import { elementLink } from './sections.js';

const PAGE_SIZE = 50;
const LARGEST_THUMBNAIL = 5_000_000;
const SHOWN_BY_BROWSERS = /^(image\/(png|jpeg|gif|webp|avif|bmp)|audio\/.*|video\/.*)$/;
const SAFE_PROTOCOLS = ['http:', 'https:', 'mailto:'];
const ROLES = { cover: 'Cover', map: 'Map', internal: 'Application data', unknown: 'Not part of the format' };

export async function filesPage({ project, outline, outlineLoaded, signal }) {
  const fetchPage = (cursor) => api.assets(project.id, { cursor, limit: PAGE_SIZE }, cursor ? undefined : signal);
  const [page] = await Promise.all([fetchPage(null), outlineLoaded]);
  const item = (asset) => fileItem(project.id, asset, outline.find(asset.elementId));
  const list = page.items.length
    ? pagedList(h('ul.files'), page, fetchPage, item)
    : h('p.remark', 'This project has no pictures or other files.');
  return { title: 'Files', node: h('article.sheet', h('header.sheet-heading', mainHeading('Files')), list) };
}

export function fileItem(projectId, asset, owner) {
  const href = paths.asset(projectId, asset.id);
  const name = h('bdi', shorten(asset.filename, 120));
  const link = SHOWN_BY_BROWSERS.test(asset.mediaType)
    ? outwardLink(href, name)
    : h('a', { href, download: true }, name);
  const facts = factLine(size(asset.size), ROLES[asset.role], owner && ['In ', elementLink(projectId, owner)]);
  return h('li', h('span.thumbnail', thumbnail(asset, href)), h('div', link, facts));
}

function thumbnail({ mediaType, role, size: bytes }, src) {
  if (!mediaType.startsWith('image/')) return icon(role === 'map' ? 'map' : 'other');
  if (bytes > LARGEST_THUMBNAIL) return icon('picture');
  return h('img', { loading: 'lazy', alt: '', src, onerror: ({ target }) => target.replaceWith(icon('picture')) });
}

/** The address comes from the archive as it is, so only the harmless kinds become a link. */
export function linkItem({ name, url }) {
  const address = URL.canParse(url) ? new URL(url) : null;
  const safe = SAFE_PROTOCOLS.includes(address?.protocol);
  const words = h('bdi', shorten(name || url, 120));
  return h(
    'li',
    h('span.thumbnail', icon('outward')),
    h(
      'div',
      safe ? outwardLink(address.href, words) : words,
      factLine(h('bdi', shorten(safe ? address.href : url, 120)), !safe && 'Not a web address'),
    ),
  );
}
