// Keeps this tab in step with the server.

import { get } from './api.js';
import { store, update } from './store.js';

/** @import {State} from './types.js' */

const PAUSE_MS = 60;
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
      stroke: [],
      tab: 'setup',
    });
  }
  // Tape or chalk on the scan is what a first line is drawn along.
  if (scan && !store.scan) store.colouring = scan.colours && !job.drawing.lines ? 'scan' : 'piece';
  shown = job;
  version = next;
  update({ job, scan, pattern });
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
