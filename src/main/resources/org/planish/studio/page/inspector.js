// What can be set on the selected line, mark or piece.

import { button, h } from './dom.js';
import { deleteSelected, editDrawing, editItem, reshape, setKey } from './edits.js';
import { capital, choiceField, flagField, textField } from './fields.js';
import { items, remarksOn, samePoint, store, update } from './store.js';

/** @import {Item, Point, Selection} from './types.js' */

const KINDS = ['seam', 'dart', 'fold'].map((kind) => [kind, kind]);
const ENDS = [
  ['', "the job's"],
  ['mitre', 'mitred'],
  ['square', 'square'],
  ['turn-back', 'turned back'],
];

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
 * @param {Selection} selection
 * @param {string} key
 */
function setter(selection, key) {
  return (/** @type {unknown} */ value) => editItem(selection, (item) => setKey(item, key, value));
}

/**
 * @param {{list: 'pieces', at: Point}} selection
 * @param {Item} note
 * @param {number} index of its entry; -1 if it has none
 */
function pieceFields(selection, note, index) {
  const made = store.pattern?.pieces.find(({ at }) => samePoint(at, selection.at));
  const set = (/** @type {string} */ key) => setter(selection, key);
  const forget = () => {
    update({ selection: null });
    editDrawing((drawing) => drawing.pieces.splice(index, 1));
  };
  return [
    textField('item-name', 'Name', note.name, set('name'), { hint: made?.name }),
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
  const set = (/** @type {string} */ key) => setter(selection, key);
  const setKind = (/** @type {string} */ kind) =>
    editItem(selection, (line) => {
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
    textField('item-name', 'Name', item.name, set('name')),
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
    ...(isLine && item.kind !== 'fold' ? cutFields(selection, item) : []),
    h(
      'div',
      { class: 'row' },
      point !== undefined && button('Delete point', deleteSelected),
      button(`Delete ${item.kind}`, deleteWhole, { id: 'delete' }),
    ),
  ];
}

/**
 * @param {Selection} selection
 * @param {Item} line
 */
function cutFields(selection, line) {
  return [
    textField('item-allowance', 'Allowance', line.allowance, setter(selection, 'allowance'), {
      hint: "the job's",
    }),
    choiceField('item-ends', 'Corners', ENDS, line.ends, setter(selection, 'ends')),
    textField('item-stitches', 'Stitch holes every', line.stitches, setter(selection, 'stitches'), {
      hint: 'such as 5mm',
    }),
    h(
      'details',
      { id: 'item-sides', open: Boolean(line.sides) },
      h('summary', {}, 'One side only'),
      h(
        'p',
        { class: 'faint' },
        'Left and right are as seen going from the first point, the larger one, to the last.',
      ),
      sidesOf(line).map((side, index) =>
        ['allowance', 'ease'].map((key) =>
          textField(
            `item-side-${index}-${key}`,
            `${capital([side.piece, side.side].filter(Boolean).join(', '))}: ${key}`,
            side[key],
            (value) => editItem(selection, (item) => setSide(item, index, key, value)),
          ),
        ),
      ),
    ),
  ];
}

/**
 * The sides that a line lists, which may go by a piece's name, and then its left and its right.
 * @param {Item} line
 * @returns {Record<string, unknown>[]}
 */
function sidesOf({ sides = [] }) {
  const hands = ['left', 'right'].map(
    (side) => sides.find((entry) => entry.side === side && !entry.piece) ?? { side },
  );
  return [...sides.filter((entry) => !hands.includes(entry)), ...hands];
}

/**
 * @param {Item} line
 * @param {number} index
 * @param {string} key
 * @param {string} value
 */
function setSide(line, index, key, value) {
  const sides = sidesOf(line);
  setKey(sides[index], key, value);
  if (!sides[index].ease) delete sides[index].between;
  setKey(
    line,
    'sides',
    sides.filter((side) => Object.keys(side).length > 1),
  );
}
