// A progress bar with words. Screen readers hear each new stage, not each percent.

import { h, uniqueId } from '../common/dom.js';

export function meter() {
  const stage = h('span', { id: uniqueId(), role: 'status' });
  const amount = h('span.amount');
  const bar = h('progress', { max: 1, 'aria-labelledby': stage.id });
  return {
    node: h('div.meter', h('p', stage, amount), bar),
    /** Without a share, the bar only shows that something is going on. */
    set(words, share, detail = '') {
      if (stage.textContent !== words) stage.textContent = words;
      amount.textContent = detail;
      if (Number.isFinite(share)) bar.value = share;
      else bar.removeAttribute('value');
    },
  };
}
