// Builds elements, and brings the page up to date in place. Text only ever becomes text nodes.

/** @typedef {Node | string | null | undefined | false} Leaf */
/** @typedef {Leaf | Leaf[] | Leaf[][]} Child */

const HANDLERS = ['onclick', 'onchange', 'oninput', 'onkeydown'];

/**
 * @param {string} tag
 * @param {Record<string, unknown>} [attributes] with handlers; false and undefined are left out
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (HANDLERS.includes(name)) Object.assign(element, { [name]: value });
    else if (name === 'style') Object.assign(element.style, value);
    else if (value !== false && value !== undefined)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...nodes(children));
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function svg(tag, attributes, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  element.textContent = text;
  return element;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 * @param {Record<string, unknown>} [attributes]
 */
export function button(text, onclick, attributes = {}) {
  return h('button', { type: 'button', onclick, ...attributes }, text);
}

/** @param {string} colour */
export function swatch(colour) {
  return h('span', { class: 'swatch', style: { background: colour } });
}

/**
 * @param {string} title
 * @param {Child[]} children
 */
export function section(title, ...children) {
  return h(
    'section',
    { id: title.toLowerCase().replaceAll(' ', '-') + '-section' },
    h('h2', {}, title),
    ...children,
  );
}

/** @param {Child[]} children */
function nodes(children) {
  return children
    .flat(2)
    .flatMap((child) => (!child ? [] : [child instanceof Node ? child : new Text(child)]));
}

/**
 * Gives an element these children. Those that it has already stay, so that focus, typing and a
 * click under way are not lost.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  const wanted = nodes(children);
  const ids = new Set(wanted.map(idOf));
  [...parent.childNodes].filter((old) => idOf(old) && !ids.has(idOf(old))).forEach((old) => old.remove());
  wanted.forEach((fresh, index) => {
    const rest = [...parent.childNodes].slice(index);
    const old = idOf(fresh) ? rest.find((node) => idOf(node) === idOf(fresh)) : rest[0];
    if (old?.nodeName !== fresh.nodeName || idOf(old) !== idOf(fresh)) {
      parent.insertBefore(fresh, rest[0] ?? null);
      return;
    }
    rest.slice(0, rest.indexOf(old)).forEach((node) => node.remove());
    if (old instanceof HTMLElement && fresh instanceof HTMLElement) patch(old, fresh);
    else if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild?.remove();
}

/** @param {Node} node */
function idOf(node) {
  return node instanceof Element ? node.id : '';
}

/**
 * @param {HTMLElement} old
 * @param {HTMLElement} fresh
 */
function patch(old, fresh) {
  const typing =
    old instanceof HTMLInputElement && old === document.activeElement && old.value !== old.defaultValue;
  const chosen = fresh instanceof HTMLSelectElement ? fresh.value : '';
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (name === 'open' || value === old.getAttribute(name)) continue;
    if (name === 'style') old.style.cssText = fresh.style.cssText;
    else if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }
  HANDLERS.forEach((name) => Reflect.set(old, name, Reflect.get(fresh, name)));
  fill(old, [...fresh.childNodes]);
  if (old instanceof HTMLSelectElement && old.value !== chosen) old.value = chosen;
  if (old instanceof HTMLInputElement) {
    old.checked = old.defaultChecked;
    if (!typing && old.value !== old.defaultValue) old.value = old.defaultValue;
  }
}

/**
 * Asks for files.
 * @param {{multiple?: boolean, webkitdirectory?: boolean}} kind
 * @param {(files: File[]) => unknown} chosen
 */
export function chooseFiles(kind, chosen) {
  const input = /** @type {HTMLInputElement} */ (
    h('input', { id: 'chooser', type: 'file', hidden: true, ...kind })
  );
  document.getElementById('chooser')?.remove();
  document.body.append(input);
  input.onchange = () => input.files?.length && chosen([...input.files]);
  input.click();
}

/**
 * Shows a table over the page.
 * @param {string} title
 * @param {string[][]} rows the headings first
 */
export function showTable(title, [headings = [], ...rows]) {
  const dialog = /** @type {HTMLDialogElement} */ (byId('dialog'));
  dialog.replaceChildren(
    h(
      'div',
      { class: 'row' },
      h('h1', { id: 'dialog-title', class: 'grow' }, title),
      button('Close', () => dialog.close()),
    ),
    h(
      'div',
      { class: 'scroll', tabindex: 0 },
      h(
        'table',
        {},
        h(
          'tr',
          {},
          headings.map((text) => h('th', { scope: 'col' }, text)),
        ),
        rows.map((row) =>
          h(
            'tr',
            {},
            row.map((text) => h('td', {}, text)),
          ),
        ),
      ),
    ),
  );
  dialog.showModal();
}

/**
 * Moves the focus to an element, once the page has been brought up to date.
 * @param {string} selector
 */
export function focusSoon(selector) {
  queueMicrotask(() => /** @type {HTMLElement | null} */ (document.querySelector(selector))?.focus());
}
