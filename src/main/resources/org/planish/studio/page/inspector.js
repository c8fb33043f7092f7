// What can be set on the selected line, mark or piece.

import { button, h } from './dom.js';
import { deleteSelected, editBoth, editDrawing, editItem, rename, reshape, setKey } from './edits.js';
import { choiceField, flagField, textField } from './fields.js';
import { addPointAfter } from './pen.js';
import { ENDS, sideFields } from './side-fields.js';
import { items, remarksOn, samePoint, store, update } from './store.js';

/** @import {Item, Point} from './types.js' */

const KINDS = ['seam', 'dart', 'fold'].map((kind) => [kind, kind]);

/** A fold is not cut, so it can have none of these. */
const CUT_KEYS = ['allowance', 'ends', 'stitches', 'sides', 'numbers'];

export function inspector() {
  const selection = store.selection;
  if (!selection) return null;
  const list = items(selection.list);
  const index =
    selection.list === 'pieces' ? list.findIndex(({ at }) => samePoint(at, selection.at)) : selection.index;
  if (selection.list !== 'pieces' && !list[index]) return null;
  const item = list[index] ?? {};
  const key = `${selection.list}-${selection.list === 'pieces' ? selection.at : index}`;
  return h(
    'section',
    { id: 'inspector' },
    h('h2', { id: key }, `Selected ${item.kind ?? 'piece'}`),
    remarksOn(selection.list, index).map((remark) =>
      h('p', { class: remark === store.job?.failure ? 'error' : 'caution', role: 'alert' }, remark.message),
    ),
    selection.list === 'pieces' ? pieceFields(selection, item, index) : lineFields(selection, item),
  );
}

/**
 * @param {{list: 'pieces', at: Point}} selection
 * @param {Item} note
 * @param {number} index of its entry; -1 if it has none
 */
function pieceFields(selection, note, index) {
  const made = store.pattern?.pieces.find(({ at }) => samePoint(at, selection.at));
  if (store.job?.panels)
    return made ? [h('p', {}, h('b', {}, made.name), `: ${made.kind || 'strip'}, ${made.size}`)] : [];
  const set = (/** @type {string} */ key) => (/** @type {unknown} */ value) =>
    editItem(selection, (item) => {
      setKey(item, key, value);
      if (key === 'keep' || key === 'discard') delete item[key === 'keep' ? 'discard' : 'keep'];
    });
  const forget = () => {
    update({ selection: null });
    editDrawing((drawing) => drawing.pieces.splice(index, 1));
  };
  return [
    textField('item-name', 'Name', note.name, (name) => rename(selection, name), { hint: made?.name }),
    textField('item-quantity', 'Quantity', note.quantity, set('quantity'), { hint: '1' }),
    flagField('item-half', 'Half, on the fold', note.half, set('half')),
    flagField('item-discard', 'Discard', note.discard, set('discard'), {
      help: 'The piece is neither made nor judged.',
    }),
    flagField('item-keep', 'Make only this', note.keep, set('keep'), {
      help: 'Pieces without this are left out.',
    }),
    h(
      'div',
      { class: 'row' },
      button('Draw the grain', () => update({ tool: 'grain', stroke: [] }), { id: 'draw-grain' }),
      note.grain && button('Remove the grain', () => set('grain')('')),
      index >= 0 && button('Clear all', forget),
    ),
  ];
}

/**
 * @param {{list: 'lines' | 'marks', index: number, point?: number}} selection
 * @param {Item} item
 */
function lineFields(selection, item) {
  const { list, index, point } = selection;
  const set = (/** @type {string} */ key) => (/** @type {unknown} */ value) =>
    editBoth(selection, (line) => setKey(line, key, value));
  const setKind = (/** @type {string} */ kind) =>
    editBoth(selection, (line) => {
      line.kind = kind;
      if (kind === 'fold') CUT_KEYS.forEach((key) => delete line[key]);
    });
  const setCorner = (/** @type {boolean} */ on) =>
    reshape(list, index, (line) => {
      const others = (line.corners ?? []).filter((corner) => corner !== point);
      setKey(line, 'corners', on ? [...others, point] : others);
    });
  const deleteWhole = () => {
    update({ selection: { list, index } });
    deleteSelected();
  };
  const isLine = list === 'lines';
  return [
    textField('item-name', 'Name', item.name, (name) => rename(selection, name)),
    item.kind === 'drill' &&
      textField('item-diameter', 'Diameter', item.diameter, set('diameter'), { hint: 'such as 4mm' }),
    isLine && choiceField('item-kind', 'Kind', KINDS, item.kind, setKind),
    isLine &&
      (item.points ?? []).length > 2 &&
      flagField('item-closed', 'Closed ring', item.closed, (on) =>
        reshape(list, index, (line) => setKey(line, 'closed', on)),
      ),
    isLine &&
      point !== undefined &&
      flagField('item-corner', 'Corner at this point', item.corners?.includes(point), setCorner),
    ...(isLine && item.kind !== 'fold' ? cutFields(index, set) : []),
    h(
      'div',
      { class: 'row' },
      (isLine || item.kind === 'line') && button('Add point', addPointAfter, { id: 'add-point' }),
      point !== undefined && (item.points ?? []).length > 1 && button('Delete point', deleteSelected),
      button(`Delete ${item.kind}`, deleteWhole, { id: 'delete' }),
    ),
  ];
}

/**
 * @param {number} index
 * @param {(key: string) => (value: unknown) => unknown} set
 */
function cutFields(index, set) {
  const line = items('lines')[index];
  return [
    textField('item-allowance', 'Allowance', line.allowance, set('allowance'), { hint: "the job's" }),
    choiceField('item-ends', 'Corners', ENDS, line.ends, set('ends')),
    textField('item-stitches', 'Stitch pitch', line.stitches, set('stitches'), {
      hint: "the job's",
      words: ['none'],
      help: 'The distance between stitch holes, such as 5mm, or none.',
    }),
    sideFields(index),
  ];
}
