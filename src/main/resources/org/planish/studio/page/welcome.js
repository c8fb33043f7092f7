// The first screen, and the opening of files that are dropped anywhere on the page.

import { get, messageOf } from './api.js';
import { button, chooseFiles, h } from './dom.js';
import { open, openFiles } from './drops.js';
import { capital } from './fields.js';
import { store, update } from './store.js';

const LATEST = 6;

/** One example of each kind of work. */
const FIRST = ['seat-cover', 'sewn-cap', 'leather', 'steel-bracket', 'steel-cone', 'roof'];

/** @param {{name: string, about: string}[]} examples */
function exampleCards(examples) {
  return h(
    'div',
    { class: 'cards' },
    examples.map(({ name, about }) => card(capital(name), about, { example: name })),
  );
}

export function welcome() {
  const { earlier = [], examples = [] } = store.shelf ?? {};
  const when = (/** @type {number} */ time) =>
    new Date(time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
  const cards = (/** @type {typeof earlier} */ jobs) =>
    h(
      'div',
      { class: 'cards' },
      jobs.map(({ name, run, changed }) =>
        card(name, `${run ? 'A run' : 'Saved'}, ${when(changed)}`, { earlier: name }),
      ),
    );
  return [
    h(
      'div',
      { class: 'drop' },
      h('h1', {}, store.opening || 'Drop a scan here'),
      h(
        'p',
        {},
        'Then choose a material, draw the seams on the scan, and download the flat pieces at their true size.',
      ),
      h(
        'div',
        { class: 'row' },
        button('Choose files…', () => chooseFiles({ multiple: true }, openFiles), {
          id: 'choose-files',
          class: 'primary',
          disabled: store.opening !== '',
        }),
        button('Choose a run’s folder…', () => chooseFiles({ webkitdirectory: true }, openFiles), {
          id: 'choose-folder',
          disabled: store.opening !== '',
        }),
      ),
      h(
        'small',
        {},
        'PLY, OBJ, STL or any other scan that Planish reads, with its textures or its config; or a run’s folder. Nothing leaves this computer.',
      ),
    ),
    earlier.length > 0 && h('h2', {}, 'Carry on'),
    earlier.length > 0 && cards(earlier.slice(0, LATEST)),
    earlier.length > LATEST &&
      h(
        'details',
        { id: 'older' },
        h('summary', {}, `${earlier.length - LATEST} older`),
        cards(earlier.slice(LATEST)),
      ),
    examples.length > 0 && h('h2', {}, 'Or try an example, on a simulated scan'),
    exampleCards(FIRST.flatMap((first) => examples.filter(({ name }) => name === first))),
    examples.length > 0 &&
      h(
        'details',
        { id: 'more-examples' },
        h('summary', {}, 'More examples'),
        exampleCards(examples.filter(({ name }) => !FIRST.includes(name))),
      ),
  ];
}

/**
 * @param {string} title
 * @param {string} about
 * @param {object} choice
 */
function card(title, about, choice) {
  return h(
    'button',
    { onclick: () => open(title, async () => choice) },
    h('b', {}, title),
    h('small', {}, about),
  );
}

export function showWelcome() {
  get('shelf').then(
    (shelf) => update({ shelf }),
    (error) => update({ notice: messageOf(error) }),
  );
}
