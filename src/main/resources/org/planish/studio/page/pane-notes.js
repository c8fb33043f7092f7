// What is written over the two pictures: titles, hints, legends and the mark of a rough result.

import { button, h, swatch } from './dom.js';
import { capital, select } from './fields.js';
import { stockChoice, stockFields } from './stock.js';
import { grade, store, update } from './store.js';
import { TOOLS } from './tools.js';
import { fitViews } from './views.js';

const COLOURINGS = [
  ['scan', 'as scanned'],
  ['piece', 'by piece'],
  ['strain', 'by strain'],
  ['distance', 'by distance'],
];

export function scanNotes() {
  const editing = store.tool === 'select' && store.selection?.list === 'lines';
  const hint = editing
    ? 'Drag a point to move it. Double-click the line to add one.'
    : TOOLS[store.tool].hint;
  return [
    h(
      'div',
      { class: 'row' },
      h('h2', { class: 'grow' }, 'Scan'),
      h(
        'label',
        { class: 'row' },
        'Colour',
        select('colouring', COLOURINGS, store.colouring, (colouring) => update({ colouring })),
      ),
      button('Fit', fitViews, { title: 'Show all of the scan and the pattern (0)' }),
    ),
    !store.scan &&
      h(
        'p',
        { class: 'empty' },
        store.job?.failure ? 'The scan could not be read. The reason is below.' : 'Reading the scan…',
      ),
    store.scan &&
      h(
        'p',
        { id: 'hint' },
        store.snappedTo ? `Snaps to ${store.snappedTo}. Hold Alt to place it freely.` : hint,
      ),
  ];
}

export function flatNotes() {
  const mark = { rough: 'Rough: not for cutting', outdated: 'Outdated', exact: '' }[grade()];
  return [
    h('div', { class: 'row' }, h('h2', { class: 'grow' }, 'Flat pattern'), stockChoice()),
    stockFields(),
    h(
      'div',
      { id: 'over-flat' },
      store.pattern && mark && h('span', { id: 'grade', class: 'badge' }, mark),
      !store.pattern && h('p', { class: 'empty' }, 'The flat pieces will appear here.'),
    ),
  ];
}

export function legend() {
  return store.pattern ? [colourScale(), ...keys()] : [];
}

function colourScale() {
  const { title, ramp, ticks = [], limits = [] } = store.pattern?.colourings[store.colouring] ?? {};
  if (!ramp) return null;
  return h(
    'div',
    { id: 'scale', class: 'scale' },
    `${title}${limits.length > 0 ? ' (the bar is the limit)' : ''}`,
    h(
      'div',
      { class: 'ramp', style: { background: `linear-gradient(to right, ${ramp})` } },
      limits.map((share) => h('i', { style: { left: `${100 * share}%` } })),
    ),
    h(
      'div',
      { class: 'ticks' },
      ticks.map((tick) => h('span', {}, tick)),
    ),
  );
}

function keys() {
  const { lines = [], stock = [] } = store.pattern?.drawing ?? {};
  const pieces = store.pattern?.pieces ?? [];
  const flaws = stock.some((sheet) => sheet.flaws.length > 0) ? [['Flaw', '#b0603a']] : [];
  const kinds =
    store.colouring === 'piece'
      ? pieces.flatMap(({ kind, colour }) => (kind ? [[capital(kind), colour]] : []))
      : [];
  const all = [
    ...kinds,
    ...flaws,
    ...lines.map(({ meaning, colour }) => [meaning.replace(/,.*/, ''), colour]),
  ];
  return Object.entries(Object.fromEntries(all)).map(([text, colour]) => h('span', {}, swatch(colour), text));
}
