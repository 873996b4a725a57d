// Findings and problems in plain words.

import { foldedList } from './controls.js';
import { button, h } from './dom.js';
import { ERROR_HEADINGS, FINDING_HEADINGS } from './headings.js';
import { icon } from './icons.js';
import { label, number, plural } from './words.js';

const SEVERITIES = ['error', 'warning', 'info'];
const SEVERITY_WORDS = { error: 'fault', warning: 'warning', info: 'note' };
const MOST_OPEN_GROUPS = 3;
const PLACES_SHOWN = 6;
// Past a thousand findings, the service sends one per code that counts the rest.
const REST = /^(\d+) more of this kind/;

const weight = (finding) => Number((!finding.where && REST.exec(finding.message)?.[1]) || 1);
const total = (findings) => findings.reduce((sum, finding) => sum + weight(finding), 0);
const grouped = (findings, key) => [...Map.groupBy(findings, key).values()];

export const countOf = (findings, severity) => total(findings.filter((finding) => finding.severity === severity));

/** Such as "2 warnings and 1 note". */
export function tally(findings) {
  return SEVERITIES.filter((severity) => countOf(findings, severity))
    .map((severity) => plural(countOf(findings, severity), SEVERITY_WORDS[severity]))
    .join(' and ');
}

/** One fold for each code, the gravest first. Many stay shut, so that their headings can be seen together. */
export function findingList(findings) {
  const groups = grouped(findings, (finding) => `${finding.severity} ${finding.code}`);
  groups.sort(([a], [b]) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const grave = groups.filter(([first]) => first.severity !== 'info');
  const folds = groups.map((alike) => group(alike, grave.length <= MOST_OPEN_GROUPS && grave.includes(alike)));
  return folds.length > 0 && h('div.findings', folds);
}

function group(findings, open) {
  const { severity, code } = findings[0];
  const messages = grouped(findings, (finding) => finding.message);
  return h(
    `details.finding-group.${severity}`,
    { open },
    h(
      'summary',
      icon(severity),
      h('span.unseen', `${label(SEVERITY_WORDS[severity])}: `),
      h('span.finding-heading', FINDING_HEADINGS[code] ?? label(code)),
      h('span.count', number(total(findings))),
      icon('chevron'),
    ),
    foldedList(h('ul.messages'), messages, message, { first: 4 }),
  );
}

/** A message is said once, with all the places that it is about. */
function message(alike) {
  const places = alike.map((finding) => finding.where).filter(Boolean);
  const place = (where) => h('li', h('bdi', where));
  return h(
    'li',
    h('p', alike[0].message),
    places.length > 0 && foldedList(h('ul.places', { 'aria-label': 'Where' }), places, place, { first: PLACES_SHOWN }),
  );
}

export function notice(tone, heading, ...content) {
  const role = tone === 'error' && 'alert';
  return h(`div.notice.${tone}`, { role }, icon(tone), h('div', h('p.notice-heading', heading), content));
}

/** `retry` is offered unless the same request is sure to fail again. */
export function problemNotice(problem, { retry } = {}) {
  if (!problem.code) console.error(problem);
  return notice(
    'error',
    ERROR_HEADINGS[problem.code] ?? 'Something went wrong',
    h('p', problem.message),
    problem.findings?.length > 1 && findingList(problem.findings),
    retry && problem.passing && button('plain', retry, 'Try again'),
  );
}
