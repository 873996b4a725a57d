// A list that the service hands out page by page.

import { focusItem } from './controls.js';
import { button, fill, h } from './dom.js';
import { problemNotice } from './findings.js';

/** Fills `list` with a first page, and with the one that `fetchPage(cursor)` gives whenever the reader asks. */
export function pagedList(list, firstPage, fetchPage, render) {
  const trouble = h('div');
  const more = button('more', loadMore, 'Show more');
  let cursor = null;
  let loading = false;

  function add(page) {
    const added = page.items.map(render);
    list.append(...added);
    cursor = page.next;
    more.hidden = !cursor;
    return added;
  }

  async function loadMore() {
    if (loading) return;
    loading = true;
    fill(trouble);
    try {
      focusItem(add(await fetchPage(cursor))[0]);
    } catch (problem) {
      fill(trouble, problemNotice(problem));
    } finally {
      loading = false;
    }
  }

  add(firstPage);
  return h('div', list, trouble, more);
}
