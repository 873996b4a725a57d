// A project's cover, or a cloth binding with its initial.

import { paths } from '../common/api.js';
import { h } from '../common/dom.js';

const CLOTH_HUES = [25, 55, 95, 150, 190, 235, 275, 335];

export function cover({ id, name, coverAssetId }) {
  const initial = /[\p{L}\p{N}]/u.exec(name.replace(/^(the|an?) /i, ''))?.[0].toUpperCase() ?? '·';
  const binding = h('div.cover', { 'aria-hidden': 'true' }, h('span', initial));
  binding.style.setProperty('--hue', hueOf(name));
  if (coverAssetId) {
    const onerror = (event) => event.target.remove();
    binding.append(h('img', { loading: 'lazy', alt: '', src: paths.asset(id, coverAssetId), onerror }));
  }
  return binding;
}

function hueOf(name) {
  const hash = [...name].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)) % 65521, 0);
  return CLOTH_HUES[hash % CLOTH_HUES.length];
}
