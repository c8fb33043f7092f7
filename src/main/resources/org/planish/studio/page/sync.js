// Keeps this tab in step with the server.

import { get } from './api.js';
import { samePoint, store, update } from './store.js';

/** @import {Job, Pattern, State} from './types.js' */

const PAUSE_MS = 30;
const RETRY_MS = 1500;

let version = -1;
let shown = { folder: '', scan: 0, pattern: 0 };
let taking = Promise.resolve();

/**
 * Shows a state, together with its scan and its pattern. States are taken in turn, and never backwards.
 * @param {State} state
 */
export function take(state) {
  taking = taking.catch(() => {}).then(() => show(state));
  return taking;
}

/** @param {State} state */
async function show({ version: next, job }) {
  if (next <= version) return;
  if (!job) {
    update({ job, shelf: await get('shelf') });
    version = next;
    return;
  }
  const [scan, pattern] = await Promise.all([
    job.scan === shown.scan ? store.scan : job.scan ? get('scan') : null,
    job.pattern === shown.pattern ? store.pattern : job.pattern ? get('pattern') : null,
  ]);
  if (job.folder !== shown.folder) {
    Object.assign(store, {
      shelf: null,
      selection: null,
      refused: {},
      tool: 'select',
      mirror: 'none',
      stroke: [],
      tab: 'setup',
    });
  }
  // Tape or chalk on the scan is what a first line is drawn along.
  if (scan && !store.scan) store.colouring = scan.colours && !job.drawing.lines ? 'scan' : 'piece';
  if (pattern !== store.pattern) followSelectedPiece(job, pattern);
  shown = job;
  version = next;
  update({ job, scan, pattern });
}

/**
 * A piece of which nothing is said yet has another point in each pattern, but keeps its colour.
 * @param {Job} job
 * @param {Pattern | null} pattern
 */
function followSelectedPiece({ drawing }, pattern) {
  const selection = store.selection;
  if (selection?.list !== 'pieces' || drawing.pieces?.some(({ at }) => samePoint(at, selection.at))) return;
  const before = store.pattern?.pieces.find(({ at }) => samePoint(at, selection.at));
  const alike = pattern?.pieces.filter(({ colour }) => colour === before?.colour) ?? [];
  if (alike.length === 1) store.selection = { list: 'pieces', at: alike[0].at };
}

/** Takes the server's state as it is now. */
export async function refresh() {
  await take(await get('state'));
}

/** Follows the server for as long as the page is open. */
export async function follow() {
  for (;;) {
    let connected = true;
    try {
      await take(await get(`state?after=${version}`));
    } catch {
      connected = false;
    }
    if (connected !== store.connected) update({ connected });
    await new Promise((resolve) => setTimeout(resolve, connected ? PAUSE_MS : RETRY_MS));
  }
}
