// The first screen, and the opening of files that are dropped anywhere on the page.

import { get, messageOf, post, upload } from './api.js';
import { button, chooseFiles, h } from './dom.js';
import { capital } from './fields.js';
import { store, update } from './store.js';
import { take } from './sync.js';

export function welcome() {
  const { earlier = [], examples = [] } = store.shelf ?? {};
  const when = (/** @type {number} */ time) =>
    new Date(time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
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
      button('Choose files…', () => chooseFiles(true, openFiles), {
        class: 'primary',
        disabled: store.opening !== '',
      }),
      h(
        'small',
        {},
        'PLY, OBJ, STL or any other scan that Planish reads, with its textures or its config. Nothing leaves this computer.',
      ),
    ),
    earlier.length > 0 && h('h2', {}, 'Carry on'),
    earlier.length > 0 &&
      h(
        'div',
        { class: 'cards' },
        earlier.map(({ name, run, changed }) =>
          card(name, `${run ? 'A run' : 'Saved'}, ${when(changed)}`, { earlier: name }),
        ),
      ),
    examples.length > 0 && h('h2', {}, 'Or try an example, on a simulated scan'),
    h(
      'div',
      { class: 'cards' },
      examples.map(({ name, about }) => card(capital(name), about, { example: name })),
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

/**
 * @param {string} title
 * @param {() => Promise<object>} choose
 */
async function open(title, choose) {
  update({ opening: `Opening ${title}…`, notice: '' });
  try {
    await take(await post('open', await choose()));
    update({ opening: '', shelf: null });
  } catch (error) {
    update({ opening: '', notice: messageOf(error) });
  }
}

/** @param {File[]} files */
function openFiles(files) {
  return open(files[0].name, async () => {
    const drop = crypto.randomUUID();
    for (const file of files) await upload(file, drop);
    return { drop };
  });
}

export function showWelcome() {
  get('shelf').then(
    (shelf) => update({ shelf }),
    (error) => update({ notice: messageOf(error) }),
  );
}

export function acceptDrops() {
  addEventListener('dragover', (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    event.preventDefault();
    document.body.classList.remove('dropping');
    const { files = [], items = [] } = event.dataTransfer ?? {};
    if ([...items].some((item) => item.webkitGetAsEntry()?.isDirectory)) {
      update({
        notice:
          'A folder cannot be dropped. Drop the scan in it, with its job.yaml or seams.yaml if it has one.',
      });
    } else if (files.length > 0) {
      openFiles([...files]);
    }
  });
}
