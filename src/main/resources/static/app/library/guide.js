// What Valise is for, and how to get an archive out of each application.

import { mainHeading } from '../common/controls.js';
import { button, h } from '../common/dom.js';
import { formats } from '../common/formats.js';
import { icon } from '../common/icons.js';
import { setTitle } from '../common/navigation.js';
import { chooseFiles, tryExample } from '../import/files.js';

const PROMISE =
  'Valise opens the archives of writing, wiki and tabletop tools. Read what is inside, keep it safe, ' +
  'and take it away in any of their formats, knowing beforehand what would not carry over.';

export function guideView() {
  return { node: h('div.page', welcome()), show: () => setTitle('Guide') };
}

export function welcome() {
  const known = formats().filter((format) => format.howTo);
  return h(
    'div.welcome',
    h('div.welcome-words', mainHeading('Take your worlds with you'), h('p', PROMISE)),
    h(
      'div.drop-zone',
      icon('upload'),
      h('p.drop-words', 'Drop an archive anywhere on this page'),
      button('primary', chooseFiles, 'Choose files'),
      h('p.facts', 'You see what it holds before anything is kept.'),
    ),
    h('h2', 'Where to get an archive'),
    h('ul.sources', known.map(source)),
    h('p.facts.colophon', h('span', 'Everything here can be scripted: see the ', h('a', { href: 'docs' }, 'API'), '.')),
  );
}

function source(format) {
  const forWhich = h('span.unseen', ` from ${format.name}`);
  return h(
    'li',
    h('h3', format.name),
    h('p.eyebrow', format.holds),
    h('p.how-to', format.howTo),
    button('plain', () => tryExample(format.example), 'Try an example', forWhich),
  );
}
