// All that the page shows. The job is the server's; the rest belongs to this tab.

/** @import {Job, Scan, Pattern, Option, Shelf, Selection, Point, Item, Remark, ListName} from './types.js' */

export const store = {
  job: /** @type {Job | null} */ (null),
  scan: /** @type {Scan | null} */ (null),
  pattern: /** @type {Pattern | null} */ (null),
  options: /** @type {Option[]} */ ([]),
  /** Set while the first screen is shown. */
  shelf: /** @type {Shelf | null} */ (null),
  tab: 'setup',
  tool: 'select',
  colouring: 'piece',
  mirror: 'none',
  search: '',
  selection: /** @type {Selection | null} */ (null),
  /** The points of the line that is being drawn. */
  stroke: /** @type {Point[]} */ ([]),
  snappedTo: '',
  /** Typed values that the server would not take, by option. */
  refused: /** @type {Record<string, {value: string, message: string}>} */ ({}),
  /** Edits that the server has not answered yet. */
  unsaved: 0,
  notice: '',
  opening: '',
  connected: true,
};

/** @type {(() => void)[]} */
const watchers = [];

/** @param {() => void} watcher */
export function watch(watcher) {
  watchers.push(watcher);
}

/** @param {Partial<typeof store>} change */
export function update(change) {
  Object.assign(store, change);
  watchers.forEach((watcher) => watcher());
}

/**
 * @param {ListName} list
 * @returns {Item[]}
 */
export function items(list) {
  return store.job?.drawing[list] ?? [];
}

export function canDraw() {
  return store.scan !== null && !store.job?.panels;
}

/** How far the pattern on the page can be trusted. */
export function grade() {
  return store.job && store.connected && store.unsaved === 0 ? store.job.grade : 'outdated';
}

/** That of the pattern on the page, if the pattern is exact and of the latest edit. */
export function verdict() {
  return (grade() === 'exact' && store.pattern?.verdict) || undefined;
}

/** @param {number} index of a line */
export function factsOf(index) {
  return store.pattern?.lines.find((facts) => facts.index === index);
}

/**
 * @param {Point | undefined} one
 * @param {Point | undefined} other
 */
export function samePoint(one, other) {
  return String(one) === String(other);
}

/**
 * What the last solve said of a line, a piece or a mark.
 * @param {ListName} list
 * @param {number} index
 * @returns {Remark[]}
 */
export function remarksOn(list, index) {
  const warnings = verdict()?.warnings ?? [];
  const all = store.job?.failure ? [store.job.failure, ...warnings] : warnings;
  return all.filter(({ item }) => item?.list === list && item.index === index);
}
