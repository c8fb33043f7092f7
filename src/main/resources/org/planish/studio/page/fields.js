// Labelled controls, and those of the job's options, which are made from their declarations.

import { messageOf, upload } from './api.js';
import { button, chooseFiles, h } from './dom.js';
import { setOptions } from './edits.js';
import { store, update } from './store.js';

/** @typedef {{hint?: string, help?: string, error?: string, words?: string[]}} Extras */

/** @param {Event} event */
export function inputOf(event) {
  return /** @type {HTMLInputElement} */ (event.target);
}

/** @param {string} word */
export function capital(word) {
  return word.charAt(0).toUpperCase() + word.slice(1).replaceAll('-', ' ');
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {Extras} extras
 */
function field(label, control, { help, error, words }) {
  const id = control.id;
  if (error) {
    control.setAttribute('aria-invalid', 'true');
    control.setAttribute('aria-describedby', `${id}-error`);
  }
  return h(
    'div',
    { class: 'field', id: `${id}-field`, title: help },
    h('label', { for: id }, label),
    control,
    words &&
      h(
        'datalist',
        { id: `${id}-words` },
        words.map((value) => h('option', { value })),
      ),
    error && h('p', { class: 'error', id: `${id}-error`, role: 'alert' }, error),
  );
}

/**
 * @param {string} id
 * @param {string} label
 * @param {unknown} value
 * @param {(value: string) => unknown} set
 * @param {Extras} [extras]
 */
export function textField(id, label, value, set, extras = {}) {
  const onchange = (/** @type {Event} */ event) => {
    // From here on, the text is no longer being typed.
    inputOf(event).defaultValue = inputOf(event).value;
    set(inputOf(event).value.trim());
  };
  const list = extras.words && `${id}-words`;
  const attributes = {
    id,
    value: value ?? '',
    placeholder: extras.hint,
    list,
    autocomplete: 'off',
    spellcheck: 'false',
    onchange,
  };
  return field(label, h('input', attributes), extras);
}

/**
 * @param {string} id
 * @param {string[][]} choices each a value and its text
 * @param {unknown} value
 * @param {(value: string) => unknown} set
 */
export function select(id, choices, value, set) {
  const now = String(value ?? '');
  const all = choices.some(([choice]) => choice === now) ? choices : [...choices, [now, now]];
  return h(
    'select',
    { id, onchange: (/** @type {Event} */ event) => set(inputOf(event).value) },
    all.map(([choice, text]) => h('option', { value: choice, selected: choice === now }, text)),
  );
}

/**
 * @param {string} id
 * @param {string} label
 * @param {string[][]} choices
 * @param {unknown} value
 * @param {(value: string) => unknown} set
 * @param {Extras} [extras]
 */
export function choiceField(id, label, choices, value, set, extras = {}) {
  return field(label, select(id, choices, value, set), extras);
}

/**
 * @param {string} id
 * @param {string} label
 * @param {unknown} on
 * @param {(on: boolean) => unknown} set
 * @param {Extras} [extras]
 */
export function flagField(id, label, on, set, extras = {}) {
  const onchange = (/** @type {Event} */ event) => set(inputOf(event).checked);
  return field(label, h('input', { id, type: 'checkbox', checked: Boolean(on), onchange }), extras);
}

/**
 * The control of an option; nothing if this Planish has no such option.
 * @param {string} name
 * @param {{label?: string, hint?: string, prefix?: string}} [wording]
 */
export function optionField(name, { label = capital(name), hint, prefix = 'option' } = {}) {
  const option = store.options.find((known) => known.name === name);
  if (!option) return null;
  const id = `${prefix}-${name}`;
  const failure = store.job?.failure;
  const value = store.refused[name]?.value ?? store.job?.options[name] ?? '';
  const error = store.refused[name]?.message ?? (failure?.option === name ? failure.message : undefined);
  const extras = { help: option.help, error };
  const set = (/** @type {string} */ next) => setOptions({ [name]: next === option.fallback ? '' : next });
  if (option.flag) {
    return flagField(
      id,
      label,
      /^(true|yes|on)$/i.test(value || option.fallback),
      (on) => set(String(on)),
      extras,
    );
  }
  const takesFile = option.label.includes('FILE');
  if (takesFile && option.words.length === 0) {
    const file = value.replace(/.*[/\\]/, '');
    const control = value
      ? button(`✕ ${file}`, () => set(''), { id, class: 'clip', title: `Remove ${file}` })
      : button('Choose…', () => sendFile(set), { id });
    return field(label, control, extras);
  }
  if (takesFile || option.words.join('|') === option.label) {
    const choices = [
      ['', option.fallback],
      ...option.words.filter((word) => word !== option.fallback).map((word) => [word, word]),
    ];
    if (takesFile) choices.push(['/', 'from a file…']);
    return choiceField(
      id,
      label,
      choices,
      value,
      (next) => (next === '/' ? sendFile(set) : set(next)),
      extras,
    );
  }
  const words = option.words.length > 0 ? option.words : undefined;
  return textField(id, label, value, set, { ...extras, words, hint: hint ?? option.fallback });
}

/** @param {(name: string) => unknown} sent */
export function sendFile(sent) {
  update({});
  chooseFiles({}, ([file]) => upload(file, '').then(sent, (error) => update({ notice: messageOf(error) })));
}
