// The second step: the lines, marks and pieces, each of which can be selected.

import { button, h, section, swatch } from './dom.js';
import { command } from './edits.js';
import { capital } from './fields.js';
import { inspector } from './inspector.js';
import { factsOf, grade, items, remarksOn, samePoint, store, update } from './store.js';
import { colourOf } from './tools.js';

/** @import {Selection, Remark} from './types.js' */

const MOST_PIECES_LISTED = 120;

export function drawPanel() {
  return [
    inspector(),
    section(
      'Lines',
      items('lines').length === 0 &&
        !store.job?.otherLines &&
        h(
          'p',
          { class: 'faint' },
          store.job?.panels
            ? 'Panels follow no drawn lines. Their joints are set under Set up.'
            : 'There are none yet. Choose Seam, Dart or Fold above the scan and click along it, or let Planish suggest some.',
        ),
      store.job?.news && h('p', { id: 'news', class: 'news', role: 'status' }, store.job.news),
      lineList('lines'),
      store.job?.otherLines && [
        h(
          'p',
          { class: 'faint' },
          'This job gets lines from the planner or from a file each time that it is solved.',
        ),
        button('Make the lines editable', () => command('adopt'), {
          id: 'adopt',
          disabled: grade() !== 'exact',
        }),
      ],
    ),
    items('marks').length > 0 && section('Marks', lineList('marks')),
    section('Pieces', pieceList()),
  ];
}

/** @param {'lines' | 'marks'} list */
function lineList(list) {
  const selection = store.selection;
  return h(
    'div',
    {},
    items(list).map(({ kind = '', name }, index) =>
      row(
        { list, index },
        selection?.list === list && selection.index === index,
        remarksOn(list, index),
        colourOf(kind),
        name || `${capital(kind)} ${index + 1}`,
        (list === 'lines' && factsOf(index)?.length) || (name ? kind : ''),
      ),
    ),
  );
}

function pieceList() {
  const made = store.pattern?.pieces ?? [];
  const notes = items('pieces');
  const rest = notes
    .filter((note) => !made.some(({ at }) => samePoint(at, note.at)))
    .map(({ at = [], name, discard }) => ({
      at,
      name: name ?? 'Piece',
      colour: '#c9ced3',
      size: discard ? 'discarded' : '',
    }));
  const selection = store.selection;
  const rows = [...made.slice(0, MOST_PIECES_LISTED), ...rest].map(({ at, name, colour, size }) =>
    row(
      { list: 'pieces', at },
      selection?.list === 'pieces' && samePoint(selection.at, at),
      remarksOn(
        'pieces',
        notes.findIndex((note) => samePoint(note.at, at)),
      ),
      colour,
      name,
      size,
    ),
  );
  const more = made.length - MOST_PIECES_LISTED;
  return h(
    'div',
    {},
    rows,
    rows.length === 0 && h('p', { class: 'faint' }, 'They appear with the pattern.'),
    more > 0 && h('small', {}, `${more} more are in the result's tables.`),
  );
}

/**
 * @param {Selection} selection
 * @param {boolean} selected
 * @param {Remark[]} remarks
 * @param {string} colour
 * @param {string} name
 * @param {string} detail
 */
function row(selection, selected, remarks, colour, name, detail) {
  return h(
    'div',
    {},
    h(
      'button',
      {
        class: 'item',
        'aria-pressed': String(selected),
        onclick: () => update({ selection, tool: 'select', stroke: [] }),
      },
      swatch(colour),
      h('span', { class: 'grow clip' }, name),
      h('small', {}, detail),
    ),
    !selected &&
      remarks.map((remark) =>
        h('p', { class: remark === store.job?.failure ? 'error' : 'caution' }, remark.message),
      ),
  );
}
