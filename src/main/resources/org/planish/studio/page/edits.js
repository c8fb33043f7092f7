// Changes to the job. They go to the server one at a time, each made on the answer to the last.

import { messageOf, post } from './api.js';
import { samePoint, store, update } from './store.js';
import { take } from './sync.js';

/** @import {Drawing, Item, Point, Selection} from './types.js' */
/** @typedef {Required<Drawing>} WholeDrawing */

let queue = Promise.resolve(true);

/**
 * @param {() => Promise<import('./types.js').State>} request
 * @param {(message: string) => void} [refused]
 * @returns {Promise<boolean>} whether it was done
 */
function send(request, refused = (notice) => update({ notice })) {
  update({ unsaved: store.unsaved + 1, notice: '' });
  queue = queue.then(async () => {
    try {
      await take(await request());
      return true;
    } catch (error) {
      refused(messageOf(error));
      return false;
    } finally {
      update({ unsaved: store.unsaved - 1 });
    }
  });
  return queue;
}

/** @param {'undo' | 'redo' | 'suggest' | 'adopt' | 'solve' | 'stop'} name */
export function command(name) {
  if (name !== 'solve' && name !== 'stop') update({ selection: null, refused: {} });
  return send(() => post(name));
}

/** @param {Record<string, string>} options each empty for its default; a refusal stands beside the first that is given */
export function setOptions(options) {
  const [name, value] = Object.entries(options).find(([, text]) => text) ?? Object.entries(options)[0];
  Object.keys(options).forEach((each) => delete store.refused[each]);
  return send(
    () => post('edit', { revision: store.job?.revision, options }),
    (message) => update({ refused: { ...store.refused, [name]: { value, message } } }),
  );
}

/** @param {(drawing: WholeDrawing) => unknown} change alters a copy of the drawing */
export function editDrawing(change) {
  return send(async () => {
    const { revision, drawing: before } = store.job ?? {};
    const drawing = { lines: [], pieces: [], marks: [], ...structuredClone(before) };
    await change(drawing);
    const used = Object.entries(drawing).filter(([, list]) => list.length > 0);
    return post('edit', { revision, drawing: Object.fromEntries(used) });
  });
}

/**
 * Changes what is selected. A piece gets its entry when something is first said of it.
 * @param {Selection} selection
 * @param {(item: Item, drawing: WholeDrawing) => unknown} change
 */
export function editItem(selection, change) {
  return editDrawing((drawing) => {
    if (selection.list !== 'pieces') return change(drawing[selection.list][selection.index], drawing);
    const note = drawing.pieces.find(({ at }) => samePoint(at, selection.at)) ?? { at: selection.at };
    if (!drawing.pieces.includes(note)) drawing.pieces.push(note);
    change(note, drawing);
    drawing.pieces = drawing.pieces.filter((piece) => Object.keys(piece).length > 1);
  });
}

/**
 * Changes how a line or a mark is made, and its image too if the mirror is on.
 * @param {{list: 'lines' | 'marks', index: number}} selection
 * @param {(item: Item) => void} change
 */
export function editBoth(selection, change) {
  const mirror = store.mirror;
  return editItem(selection, async (item, drawing) => {
    const others = drawing[selection.list].filter((other) => other !== item);
    const image =
      mirror !== 'none' && (await post('mirror', { ...item, mirror, before: item.points, lines: others }));
    [item, ...(image && image.twin >= 0 ? [others[image.twin]] : [])].forEach(change);
  });
}

/**
 * Gives a piece or a mark another name, or none, also where a line's side goes by that name.
 * @param {Selection} selection
 * @param {string} name
 */
export function rename(selection, name) {
  return editItem(selection, (item, { lines }) => {
    for (const side of item.name ? lines.flatMap(({ sides = [] }) => sides) : []) {
      if (selection.list === 'pieces' && side.piece === item.name && name) side.piece = name;
      if (selection.list === 'marks' && side.between?.includes(item.name))
        side.between = side.between.map((end) => (end === item.name ? name || item.points?.[0] : end));
    }
    setKey(item, 'name', name);
  });
}

/**
 * Sets a key, or takes it away if the value is empty or false.
 * @param {Record<string, unknown>} item
 * @param {string} key
 * @param {unknown} value
 */
export function setKey(item, key, value) {
  if (value === '' || value === false || (Array.isArray(value) && value.length === 0)) delete item[key];
  else item[key] = value;
}

/**
 * Adds a line or a mark, and its image if the mirror is on.
 * @param {'lines' | 'marks'} list
 * @param {Item} item
 */
export function addItem(list, item) {
  const mirror = store.mirror;
  return editDrawing(async (drawing) => {
    drawing[list].push(item);
    const image = mirror === 'none' ? null : (await post('mirror', { ...item, mirror })).points;
    if (image) drawing[list].push({ ...item, points: image });
  });
}

/**
 * Changes the course of a line or a mark, and of its image if the mirror is on. One that is left
 * with too few points is deleted.
 * @param {'lines' | 'marks'} list
 * @param {number} index
 * @param {(item: Item & {points: Point[]}) => void} change
 */
export function reshape(list, index, change) {
  const mirror = store.mirror;
  return editDrawing(async (drawing) => {
    const before = drawing[list][index].points ?? [];
    const item = Object.assign(drawing[list][index], { points: [...before] });
    change(item);
    if (item.points.length < 3) delete item.closed;
    const others = drawing[list].filter((other) => other !== item);
    if (mirror !== 'none') {
      const image = await post('mirror', { ...item, mirror, before, lines: others });
      const twin = others[image.twin];
      if (twin) {
        twin.points = image.points ?? [];
        setKey(twin, 'corners', item.corners ?? []);
        setKey(twin, 'closed', item.closed ?? false);
      }
    }
    const least = list === 'lines' || item.kind === 'line' ? 2 : 1;
    drawing[list] = drawing[list].filter(
      ({ points = [], kind }) => kind !== item.kind || points.length >= least,
    );
    const notches = new Set(drawing.marks.map(({ name }) => name));
    for (const side of drawing.lines.flatMap(({ sides = [] }) => sides))
      if (side.between?.some((end) => typeof end === 'string' && !notches.has(end))) delete side.between;
  });
}

/**
 * Puts points in the place of others, and keeps the corners where they were.
 * @param {Item & {points: Point[]}} item
 * @param {number} at
 * @param {number} removed
 * @param {Point[]} added
 */
export function splicePoints(item, at, removed, added) {
  item.points.splice(at, removed, ...added);
  const kept = (item.corners ?? []).filter((corner) => corner < at || corner >= at + removed);
  setKey(
    item,
    'corners',
    kept.map((corner) => (corner < at ? corner : corner + added.length - removed)),
  );
}

/** Deletes the selected point, or else the selected line or mark. A piece is discarded. */
export function deleteSelected() {
  const selection = store.selection;
  if (!selection || store.job?.panels) return;
  if (selection.list === 'pieces') {
    editItem(selection, (note) => {
      note.discard = true;
      delete note.keep;
    });
    return;
  }
  const { list, index, point } = selection;
  const count = store.job?.drawing[list]?.[index]?.points?.length ?? 0;
  update({ selection: point !== undefined && count > 2 ? { list, index } : null });
  reshape(list, index, (item) => splicePoints(item, point ?? 0, point === undefined ? count : 1, []));
}
