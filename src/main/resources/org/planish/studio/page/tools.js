// The tools that a click on the scan can stand for.

/** @typedef {{name: string, key?: string, colour: string, list?: 'lines' | 'marks', points?: number, hint: string}} Tool */

const ALONG = 'Enter or a double click ends it; Esc gives it up.';

/**
 * By the kind of thing that each draws. One with a count of points ends by itself.
 * @type {Record<string, Tool>}
 */
export const TOOLS = {
  select: {
    name: 'Select',
    key: 'v',
    colour: '#22303c',
    hint: 'Drag to turn, scroll to zoom. Click a line or a piece.',
  },
  seam: { name: 'Seam', key: 's', colour: '#16283c', list: 'lines', hint: `Click along the seam. ${ALONG}` },
  dart: {
    name: 'Dart',
    key: 'd',
    colour: '#8a2a8f',
    list: 'lines',
    hint: `Click from the dart's mouth to its tip. ${ALONG}`,
  },
  fold: { name: 'Fold', key: 'f', colour: '#0b7a75', list: 'lines', hint: `Click along the fold. ${ALONG}` },
  notch: {
    name: 'Notch',
    key: 'n',
    colour: '#d0209a',
    list: 'marks',
    points: 1,
    hint: 'Click on a seam or the border.',
  },
  drill: {
    name: 'Drill',
    key: 'h',
    colour: '#990000',
    list: 'marks',
    points: 1,
    hint: 'Click where the hole goes.',
  },
  line: {
    name: 'Placement',
    key: 'p',
    colour: '#7f00ff',
    list: 'marks',
    hint: `Click along the line. ${ALONG}`,
  },
  grain: {
    name: 'Grain',
    colour: '#5d6b78',
    points: 2,
    hint: 'Click two points on the piece, along its grain.',
  },
};

/** @param {string} kind */
export function colourOf(kind) {
  return (TOOLS[kind.toLowerCase()] ?? TOOLS.seam).colour;
}
