// Line drawings on a grid of 24. They only decorate: the words beside them carry the meaning.

const SVG = 'http://www.w3.org/2000/svg';
const RING = 'M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18z';
const SHEET = 'M6 3h8l4 4v14H6zM14 3v4h4';

const PATHS = {
  // The kinds of element
  folder: 'M3 5h6l2 3h10v11H3z',
  document: `${SHEET}M9 12h6M9 16h6`,
  entry: 'M3 5h18v14H3zM7 9h4v6H7zM14 10h3M14 14h3',
  map: 'M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14',
  timeline: `${RING}M12 7v5l3 2`,
  diagram: 'M9 3h6v5H9zM3 16h6v5H3zM15 16h6v5h-6zM12 8v4M6 16v-4h12v4',
  other: SHEET,
  // The severities
  info: `${RING}M12 11v5M12 8v.1`,
  warning: 'M12 4l9.5 16h-19zM12 10v4M12 17v.1',
  error: `${RING}M12 7v6M12 16.5v.1`,
  success: `${RING}M8 12l3 3 5-6`,
  // Controls
  book: 'M12 6C10 4 6 4 3 5v14c3-1 7-1 9 1c2-2 6-2 9-1V5c-3-1-7-1-9 1zM12 6v14',
  chevron: 'M9 6l6 6-6 6',
  clip: 'M17 8v8a5 5 0 0 1-10 0V6.5a3.5 3.5 0 0 1 7 0V15a2 2 0 0 1-4 0V8',
  close: 'M6 6l12 12M18 6L6 18',
  download: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  list: 'M4 6h16M8 12h12M8 18h12',
  outward: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  pencil: 'M4 20l1-5L16 4l4 4L9 19zM13 7l4 4',
  picture: 'M3 5h18v14H3zM3 16l5-5 5 5 3-3 5 5M16 9v.1',
  search: 'M11 4a7 7 0 1 0 0 14a7 7 0 0 0 0-14zM16 16l5 5',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  upload: 'M12 16V5M7 9l5-5 5 5M5 20h14',
};

export function icon(name) {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('class', `icon icon-${name}`);
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', PATHS[name] ?? PATHS.other);
  return svg;
}
