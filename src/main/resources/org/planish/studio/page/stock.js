// The choice of what the pieces are laid out on: nothing, a roll, sheets or hides.

import { h } from './dom.js';
import { setOptions } from './edits.js';
import { optionField, select, sendFile } from './fields.js';
import { grade, store } from './store.js';

const KINDS = [
  ['', 'none'],
  ['roll', 'a roll'],
  ['sheet', 'sheets'],
  ['hides', 'hides…'],
];

/** The size that a kind of stock starts with. */
const USUAL = { roll: '1400mm', sheet: '1250x2500mm' };
const NONE = { roll: '', sheet: '', hides: '' };

function chosen() {
  return Object.keys(NONE).find((kind) => store.job?.options[kind]) ?? '';
}

/** @param {string} kind */
function choose(kind) {
  if (kind === 'hides') sendFile((hides) => setOptions({ ...NONE, hides }));
  else setOptions({ ...NONE, ...(kind === 'roll' || kind === 'sheet' ? { [kind]: USUAL[kind] } : {}) });
}

export function stockChoice() {
  return h('label', { class: 'row' }, 'Stock', select('stock', KINDS, chosen(), choose));
}

/** The stock's size and the rules of the layout, and how much of it the pieces take. */
export function stockFields() {
  const kind = chosen();
  if (!kind) return null;
  const label = { roll: 'Width', sheet: 'Size' }[kind] ?? 'Hides';
  const needs = grade() === 'exact' ? store.pattern?.drawing.needs : '';
  return h(
    'div',
    { id: 'stock-fields' },
    optionField(kind, { label, prefix: 'stock' }),
    optionField('grain', { prefix: 'stock' }),
    optionField('spacing', { prefix: 'stock' }),
    optionField('margin', { prefix: 'stock' }),
    h(
      'small',
      { id: 'needs' },
      needs || (store.job?.progress ? 'The layout follows the exact pattern.' : ''),
    ),
  );
}
