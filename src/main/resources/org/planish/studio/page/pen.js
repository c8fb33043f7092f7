// Turns clicks and drags on the scan into edits. The server says where each point snaps to.

import { Vector2 } from 'three';
import { messageOf, post } from './api.js';
import { addItem, command, editItem, reshape, splicePoints } from './edits.js';
import { inkAt, midway, pointNear, preview, REACH, showInk } from './ink.js';
import { pixelAt } from './stage.js';
import { canDraw, items, store, update } from './store.js';
import { TOOLS } from './tools.js';
import { CLICK_PIXELS, scanView, selectPiece } from './views.js';

/** @import {Point} from './types.js' */
/** @typedef {{list: 'lines' | 'marks', index: number, point: number}} Handle */

/** Clicks and keys take effect in their order, however long each waits for the server. */
let turn = Promise.resolve();
let hovering = false;

/** @param {() => unknown} action */
function inTurn(action) {
  turn = turn.then(action).then(
    () => {},
    (error) => update({ notice: messageOf(error) }),
  );
}

/**
 * @param {Vector2} pixel
 * @param {boolean} free whether not to snap
 * @param {{list: string, index: number}} [own] a line that is not to be snapped to
 * @returns {Promise<{point: Point, to: string} | undefined>}
 */
async function snap(pixel, free, own) {
  const point = scanView.pointAt(pixel, REACH);
  const lines = items('lines').filter((_, index) => own?.list !== 'lines' || index !== own.index);
  return (
    point &&
    post('snap', { point, lines, mirror: store.mirror, reach: free ? 0 : 1.5 * REACH * scanView.pixel() })
  );
}

/** @param {string} tool */
export function chooseTool(tool) {
  if (tool !== 'select' && !canDraw()) return;
  finishStroke(false);
  inTurn(() => {
    preview.next = undefined;
    update({
      tool,
      stroke: [],
      snappedTo: '',
      ...(tool === 'select' ? {} : { selection: null, tab: 'draw' }),
    });
  });
}

/** Takes back the last point of the line being drawn, or else the last edit. */
export function undo() {
  inTurn(() => (store.stroke.length > 0 ? update({ stroke: store.stroke.slice(0, -1) }) : command('undo')));
}

/** @param {boolean} closed */
export function finishStroke(closed) {
  inTurn(() => commit(closed));
}

/** @param {boolean} closed */
async function commit(closed) {
  const { tool, stroke: points, selection } = store;
  const { list, points: needed = 2 } = TOOLS[tool];
  if (points.length < needed) return;
  preview.next = undefined;
  if (list) {
    if (await addItem(list, { kind: tool, ...(closed ? { closed } : {}), points }))
      update({ stroke: [], snappedTo: '' });
  } else if (selection) {
    await editItem(selection, (note) => (note.grain = points));
    update({ stroke: [], snappedTo: '', tool: 'select' });
  }
}

/** @param {number} by */
export function stepPoint(by) {
  const selection = store.selection;
  if (!selection || selection.list === 'pieces') return;
  const count = items(selection.list)[selection.index]?.points?.length ?? 1;
  const from = selection.point ?? (by > 0 ? -1 : 0);
  update({ selection: { ...selection, point: (from + by + count) % count } });
}

/**
 * @param {Vector2} pixel
 * @param {boolean} free
 */
async function click(pixel, free) {
  if (store.tool === 'select') {
    const found = inkAt(pixel);
    if (found) update({ selection: { list: found.list, index: found.index }, tab: 'draw' });
    else selectPiece(store.pattern ? scanView.hit(pixel, scanView.formed) : undefined);
    return;
  }
  const again = pointNear(store.stroke, pixel);
  const closes = again === 0 && store.stroke.length > 2 && TOOLS[store.tool].list === 'lines';
  if (closes || (again >= 0 && again === store.stroke.length - 1)) return commit(closes);
  const snapped = await snap(pixel, free);
  if (!snapped) return;
  preview.next = undefined;
  update({ stroke: [...store.stroke, snapped.point] });
  if (store.stroke.length === TOOLS[store.tool].points) await commit(false);
}

/** @param {Vector2} pixel */
async function insertPoint(pixel) {
  const found = inkAt(pixel);
  const snapped = found && (await snap(pixel, true));
  if (!found || !snapped || handleAt(pixel)) return;
  await addPoint({ list: found.list, index: found.index, point: found.before }, snapped.point);
}

/**
 * @param {Handle} handle that the new point will have
 * @param {Point} at
 */
async function addPoint(handle, at) {
  await reshape(handle.list, handle.index, (item) => splicePoints(item, handle.point, 0, [at]));
  update({ selection: handle });
}

/** Adds a point to the selected line, half way from the selected point to the next. */
export function addPointAfter() {
  const selection = store.selection;
  if (!selection || selection.list === 'pieces') return;
  const { list, index, point = 0 } = selection;
  const place = midway(list, index, point);
  if (place) inTurn(() => addPoint({ list, index, point: place.before }, place.at));
}

/**
 * @param {Vector2} pixel
 * @returns {Handle | undefined}
 */
function handleAt(pixel) {
  const selection = store.selection;
  if (store.tool !== 'select' || !selection || selection.list === 'pieces') return undefined;
  const point = pointNear(items(selection.list)[selection.index]?.points ?? [], pixel);
  return point < 0 ? undefined : { ...selection, point };
}

/**
 * Shows where a click or the end of a drag would put the point.
 * @param {Vector2} pixel
 * @param {boolean} free
 * @param {Handle} [handle]
 */
function hover(pixel, free, handle) {
  if (hovering) return;
  hovering = true;
  inTurn(async () => {
    const snapped = await snap(pixel, free, handle).finally(() => (hovering = false));
    if (!handle) preview.next = snapped?.point;
    else if (snapped) preview.dragged = { ...handle, to: snapped.point };
    if ((snapped?.to ?? '') !== store.snappedTo) update({ snappedTo: snapped?.to ?? '' });
    showInk();
  });
}

/**
 * @param {Handle} handle
 * @param {Vector2} pixel
 * @param {boolean} free
 */
async function drop(handle, pixel, free) {
  try {
    const to = (await snap(pixel, free, handle))?.point ?? preview.dragged?.to;
    if (to) await reshape(handle.list, handle.index, (item) => (item.points[handle.point] = to));
  } finally {
    preview.dragged = undefined;
    update({ snappedTo: '' });
  }
}

export function listenToPointer() {
  const canvas = scanView.canvas;
  /** @type {{at: Vector2, handle?: Handle, moved: boolean} | undefined} */
  let press;
  // Before the camera's controls, so that dragging a point does not also turn the scan.
  canvas.addEventListener(
    'pointerdown',
    (event) => {
      if (event.button !== 0) return;
      press = { at: pixelAt(event), handle: handleAt(pixelAt(event)), moved: false };
      if (!press.handle) return;
      event.stopImmediatePropagation();
      canvas.setPointerCapture(event.pointerId);
      update({ selection: press.handle });
    },
    { capture: true },
  );
  canvas.addEventListener('pointermove', (event) => {
    const pixel = pixelAt(event);
    if (press) press.moved ||= pixel.distanceTo(press.at) > CLICK_PIXELS;
    else canvas.style.cursor = store.tool !== 'select' ? 'crosshair' : handleAt(pixel) ? 'move' : '';
    if (press?.handle && press.moved) hover(pixel, event.altKey, press.handle);
    else if (event.buttons === 0 && store.tool !== 'select') hover(pixel, event.altKey);
  });
  canvas.addEventListener('pointerup', (event) => {
    const pixel = pixelAt(event);
    const { handle, moved = true } = press ?? {};
    if (handle && moved) inTurn(() => drop(handle, pixel, event.altKey));
    else if (!handle && !moved) inTurn(() => click(pixel, event.altKey));
    press = undefined;
  });
  canvas.addEventListener('pointercancel', () => (press = preview.dragged = undefined));
  canvas.addEventListener('pointerleave', () =>
    inTurn(() => {
      preview.next = undefined;
      update({ snappedTo: '' });
    }),
  );
  canvas.addEventListener('dblclick', (event) => {
    const pixel = pixelAt(event);
    if (store.tool === 'select') inTurn(() => insertPoint(pixel));
  });
  canvas.addEventListener('keydown', (event) => {
    if (event.key !== ' ') return;
    const middle = new Vector2(canvas.clientWidth / 2, canvas.clientHeight / 2);
    const selection = store.selection;
    const handle = selection &&
      selection.list !== 'pieces' &&
      selection.point !== undefined && { ...selection, point: selection.point };
    inTurn(() => (handle ? drop(handle, middle, event.altKey) : click(middle, event.altKey)));
  });
}
