// Builds elements. A string child is always text, so nothing that passes through here is parsed as markup.

let lastId = 0;

export const byId = (id) => document.getElementById(id);

export const uniqueId = () => `id-${++lastId}`;

/**
 * `h('a.button', { href, onclick }, 'Open')`. The attributes are optional. An attribute or child that is null,
 * undefined or false is left out, and arrays of children are flattened.
 */
export function h(selector, ...content) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(' ');
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (!isPresent(value)) continue;
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value === true ? '' : value);
  }
  return fill(element, content);
}

/** Replaces an element's children, by the rules of `h`. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(isPresent));
  return element;
}

/** As `fill`, and if that removes the focused control, the focus goes to `heir` rather than back to the page's top. */
export function refill(element, heir, ...children) {
  const hadFocus = element.contains(document.activeElement);
  fill(element, children);
  if (hadFocus) heir.focus({ preventScroll: true });
}

export function button(style, onclick, ...content) {
  return h(`button.button.${style}`, { type: 'button', onclick }, content);
}

/** A form that the page handles itself. */
export function form(submit, ...content) {
  const onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  return h('form', { onsubmit }, content);
}

export function field(label, control) {
  return h('label.field', h('span', label), control);
}

/** A link that opens in a new tab, and tells the other side nothing. */
export function outwardLink(href, ...content) {
  return h('a', { href, target: '_blank', rel: 'noopener noreferrer' }, content);
}

const isPresent = (value) => value !== null && value !== undefined && value !== false;
