// The first step: the scan's size, the material, and every other option.

import { h, section } from './dom.js';
import { inputOf, optionField } from './fields.js';
import { store, update } from './store.js';

/** The main options of each kind of work, with an example of a value where that helps. */
const GROUPS = {
  'Sewn pieces': [
    ['cuts'],
    ['max-pieces'],
    ['seam-allowance'],
    ['hem-allowance'],
    ['seam-ends'],
    ['hem-ends'],
    ['notches'],
    ['stitch-pitch', 'such as 5mm'],
    ['symmetry'],
    ['pairs'],
    ['halves'],
    ['tape', 'such as blue'],
  ],
  'Fit of a cover': [
    ['offset'],
    ['reduction'],
    ['reduction-along-grain'],
    ['reduction-across-grain'],
    ['smooth-detail', 'such as 15mm'],
  ],
  'Sheet metal': [
    ['thickness', 'such as 2mm'],
    ['min-radius', 'such as 1.5t'],
    ['k-factor'],
    ['scanned-side'],
    ['bend-table'],
    ['snap-angle', 'such as 1deg'],
    ['snap-radius', 'such as 0.5mm'],
    ['kerf'],
    ['arcs'],
  ],
  Panels: [
    ['panels', 'such as 12x8'],
    ['panel-size', '1200x2400mm'],
    ['panel-layout'],
    ['panel-types'],
    ['max-gap'],
    ['max-kink'],
    ['joint-width'],
  ],
  Files: [['dxf'], ['dxf-per'], ['paper'], ['labels'], ['mirror']],
};

export function setupPanel() {
  return [
    section(
      'Scan',
      scanFacts(),
      optionField('units', { label: 'Unit of the file' }),
      optionField('known-length', { label: 'Or longest span', hint: 'such as 42cm' }),
      repairs(),
    ),
    section(
      'Material',
      optionField('material'),
      optionField('tolerance', { hint: 'such as 2mm' }),
      optionField('max-strain', { label: 'Most strain', hint: "the material's" }),
    ),
    h(
      'section',
      { id: 'kinds' },
      h('h2', {}, 'What to make'),
      Object.entries(GROUPS).map(([title, fields]) => group(title, fields)),
    ),
    allOptions(),
  ];
}

function scanFacts() {
  const scan = store.scan;
  if (!scan)
    return h(
      'p',
      { class: 'faint' },
      store.job?.failure ? 'The scan could not be read.' : 'Reading the scan…',
    );
  return h(
    'div',
    {},
    h('p', { class: 'size', id: 'size' }, scan.size),
    h('small', {}, `${scan.file}: ${scan.detail}`),
    scan.unitAssumed &&
      h('p', { class: 'caution' }, 'Is this the real size? If not, set the unit or a length that you know.'),
  );
}

function repairs() {
  if (!store.scan) return null;
  const lines = [...store.scan.repairs, ...store.scan.warnings];
  if (lines.length === 0) return h('small', {}, 'The scan needed no repair.');
  return h(
    'details',
    { id: 'repairs' },
    h('summary', {}, `What repair did (${lines.length})`),
    h(
      'ul',
      { class: 'faint' },
      lines.map((line) => h('li', {}, line)),
    ),
    optionField('repair'),
  );
}

/**
 * @param {string} title
 * @param {string[][]} fields
 */
function group(title, fields) {
  const open = fields.some(([name]) => store.job?.options[name]);
  return h(
    'details',
    { id: `group-${fields[0][0]}`, open },
    h('summary', {}, title),
    fields.map(([name, hint]) => optionField(name, { hint })),
  );
}

function allOptions() {
  const search = store.search.trim().toLowerCase();
  const found = store.options.filter(({ name, help }) =>
    `${name} ${name.replaceAll('-', ' ')} ${help}`.toLowerCase().includes(search),
  );
  const stages = [...new Set(found.map(({ stage }) => stage))];
  const oninput = (/** @type {Event} */ event) => update({ search: inputOf(event).value });
  return section(
    'All options',
    h('input', {
      id: 'search',
      type: 'search',
      value: store.search,
      placeholder: 'Find an option',
      'aria-label': 'Find an option',
      oninput,
    }),
    stages.map((title) =>
      h(
        'details',
        { id: `stage-${title.replace(/\W/g, '')}${search ? '-found' : ''}`, open: search !== '' },
        h('summary', {}, title),
        found
          .filter(({ stage }) => stage === title)
          .map(({ name, help }) => h('div', {}, optionField(name, { prefix: 'all' }), h('small', {}, help))),
      ),
    ),
  );
}
