// What can be set on one side of a seam: its allowance, its corners, and its ease.

import { h } from './dom.js';
import { editDrawing, setKey } from './edits.js';
import { capital, choiceField, textField } from './fields.js';
import { factsOf, items } from './store.js';

/** @import {Item, Side} from './types.js' */
/** @import {WholeDrawing} from './edits.js' */

export const ENDS = [
  ['', "the job's"],
  ['mitre', 'mitred'],
  ['square', 'square'],
  ['turn-back', 'turned back'],
];

/** @param {number} index of the line */
export function sideFields(index) {
  const line = items('lines')[index];
  // A hand of which nothing is said needs no fields where its only piece has them.
  const isCovered = (/** @type {Side} */ side) =>
    Object.keys(side).length === 1 &&
    line.sides?.some(({ piece }) => piece === String(piecesOf(index, side)));
  return h(
    'details',
    { id: 'item-sides', open: Boolean(line.sides) },
    h('summary', {}, 'Each side, and ease'),
    h('p', { class: 'faint' }, 'Left and right are as seen going from the first point, which is the larger.'),
    sidesOf(line).map((side, place) => !isCovered(side) && fieldsOf(index, side, place)),
  );
}

/**
 * @param {number} index
 * @param {Side} side
 * @param {number} place among the line's sides
 */
function fieldsOf(index, side, place) {
  const id = `item-${side.piece ? `side-${place}` : side.side}`;
  const edit = (/** @type {(side: Side, drawing: WholeDrawing) => void} */ change) =>
    editSide(index, place, change);
  const setter = (/** @type {string} */ key) => (/** @type {string} */ value) =>
    edit((own) => setKey(own, key, value));
  const pieces = piecesOf(index, side);
  return h(
    'fieldset',
    { id },
    h(
      'legend',
      { class: 'clip' },
      [side.side && capital(side.side), pieces.join(', ')].filter(Boolean).join(': '),
    ),
    textField(`${id}-allowance`, 'Allowance', side.allowance, setter('allowance'), { hint: "the line's" }),
    choiceField(`${id}-ends`, 'Corners', [['', "the line's"], ...ENDS.slice(1)], side.ends, setter('ends')),
    textField(`${id}-ease`, 'Ease', side.ease, setter('ease'), {
      hint: 'such as 6mm',
      help: 'This side is cut so much longer, to be worked in while sewing.',
    }),
    Boolean(side.ease) && betweenFields(id, side, edit),
  );
}

/**
 * @param {string} id
 * @param {Side} side
 * @param {(change: (side: Side, drawing: WholeDrawing) => void) => unknown} edit
 */
function betweenFields(id, { between = [] }, edit) {
  const notches = items('marks').flatMap((mark, index) =>
    mark.kind === 'notch' && mark.points?.length === 1 ? [{ index, name: mark.name }] : [],
  );
  if (notches.length < 2 && between.length === 0)
    return h(
      'small',
      {},
      'It is spread over the whole line. To have it between two notches, add them with Notch.',
    );
  const choices = [
    ['', 'all along'],
    ...notches.map(({ index, name }) => [String(index), name ?? `Notch ${index + 1}`]),
  ];
  const now = [0, 1].map((end) => {
    const notch = notches.find(({ name }) => name !== undefined && name === between[end]);
    return notch ? String(notch.index) : between[end] ? `at ${between[end]}` : '';
  });
  const choose = (/** @type {number} */ end, /** @type {string} */ value) =>
    edit((side, { marks }) => {
      if (value === '') return setKey(side, 'between', []);
      const name = named(marks, Number(value));
      const spare = notches.find(({ index }) => index !== Number(value)) ?? notches[0];
      const kept = between[1 - end];
      const other = kept && kept !== name ? kept : named(marks, spare.index);
      side.between = end === 0 ? [name, other] : [other, name];
    });
  return ['From notch', 'To notch'].map((label, end) =>
    choiceField(`${id}-between-${end}`, label, choices, now[end], (value) => choose(end, value)),
  );
}

/**
 * A notch's name, which it is given if it has none: ease that goes by names follows a moved notch.
 * @param {Item[]} marks
 * @param {number} index
 */
function named(marks, index) {
  let number = index + 1;
  while (marks.some(({ name }) => name === `Notch ${number}`)) number++;
  return (marks[index].name ??= `Notch ${number}`);
}

/**
 * The sides that a line lists, which may go by a piece's name, and then its left and its right.
 * @param {Item} line
 * @returns {Side[]}
 */
function sidesOf({ sides = [] }) {
  const hands = ['left', 'right'].map(
    (side) => sides.find((entry) => entry.side === side && !entry.piece) ?? { side },
  );
  return [...sides.filter((entry) => !hands.includes(entry)), ...hands];
}

/**
 * @param {number} index
 * @param {number} place
 * @param {(side: Side, drawing: WholeDrawing) => void} change
 */
function editSide(index, place, change) {
  return editDrawing((drawing) => {
    const sides = sidesOf(drawing.lines[index]);
    change(sides[place], drawing);
    if (!sides[place].ease) delete sides[place].between;
    const used = sides.filter((side) => Object.keys(side).length > 1);
    setKey(drawing.lines[index], 'sides', used);
  });
}

/**
 * @param {number} index
 * @param {Side} side
 */
function piecesOf(index, { piece, side }) {
  return piece ? [piece] : (factsOf(index)?.[side === 'left' ? 'left' : 'right'] ?? []);
}
