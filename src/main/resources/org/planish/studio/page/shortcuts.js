// The keys, and the list of them.

import { showTable } from './dom.js';
import { command, deleteSelected } from './edits.js';
import { addPointAfter, chooseTool, finishStroke, stepPoint, undo } from './pen.js';
import { store, update } from './store.js';
import { TOOLS } from './tools.js';
import { fitViews } from './views.js';

const COLOURINGS = ['scan', 'piece', 'strain', 'distance'];

export function showShortcuts() {
  showTable('Mouse and keys', [
    ['Do this', 'To'],
    ['Drag, or arrow keys', 'Turn the scan, or move the pattern'],
    ['The same with Shift, or right-drag', 'Move the scan'],
    ['Scroll, pinch, or + and −', 'Zoom'],
    ['0', 'Show all of the scan and the pattern'],
    ['V, S, D, F', 'Select, or draw a seam, a dart or a fold'],
    ['N, H, P', 'Add a notch, a drill hole or a placement line'],
    ['Click', 'Add a point, or select'],
    ['Space', 'Click at the cross in the middle, or move the selected point there'],
    ['Alt and click', 'Add a point without snapping'],
    ['Enter, or double click', 'End the line'],
    ['Click the first point', 'Close the line to a ring'],
    ['Double-click a line, or A', 'Add a point to it'],
    ['[ and ]', 'Select the point before, or the next'],
    ['Delete, or Backspace', 'Delete the point or the line, or discard the piece'],
    ['Esc', 'Give up the line, the tool or the selection'],
    ['Ctrl+Z, Ctrl+Shift+Z', 'Undo and redo; on a Mac, with ⌘'],
    ['1, 2, 3, 4', 'Colour as scanned, by piece, by strain or by distance'],
    ['?', 'Show this list'],
  ]);
}

/** @returns {Record<string, () => unknown>} */
function plainKeys() {
  const drawing = store.stroke.length > 0;
  const remove = drawing ? undo : deleteSelected;
  return {
    ...Object.fromEntries(Object.entries(TOOLS).map(([kind, { key }]) => [key, () => chooseTool(kind)])),
    ...Object.fromEntries(COLOURINGS.map((colouring, i) => [i + 1, () => update({ colouring })])),
    ...(drawing ? { enter: () => finishStroke(false) } : {}),
    escape: () =>
      update(drawing ? { stroke: [] } : { tool: 'select', selection: null, notice: '', snappedTo: '' }),
    delete: remove,
    backspace: remove,
    0: fitViews,
    a: addPointAfter,
    '[': () => stepPoint(-1),
    ']': () => stepPoint(1),
    '?': showShortcuts,
  };
}

export function listenToKeys() {
  addEventListener('pointerdown', () => document.body.classList.remove('by-keys'), { capture: true });
  addEventListener('keydown', (event) => {
    if (/^(Tab|Arrow\w+| )$/.test(event.key)) document.body.classList.add('by-keys');
    const typing =
      event.target instanceof Element && event.target.closest('input:not([type=checkbox]), select, dialog');
    if (typing || !store.job || store.shelf) return;
    const redo = () => command('redo');
    /** @type {Record<string, () => unknown>} */
    const keys =
      (event.ctrlKey || event.metaKey) && !event.altKey
        ? { z: event.shiftKey ? redo : undo, y: redo, s: () => {} }
        : plainKeys();
    const action = keys[event.key.toLowerCase()];
    if (action) {
      event.preventDefault();
      action();
    }
  });
}
