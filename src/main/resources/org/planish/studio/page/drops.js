// Opens files and folders that are dropped anywhere on the page, or chosen.

import { messageOf, post, upload } from './api.js';
import { update } from './store.js';
import { take } from './sync.js';

/** @typedef {{path: string, read: () => Promise<File>}} Found */

/** What a run's folder or a saved job's needs in order to be opened. */
const OF_A_JOB = /^(job\.yaml|seams\.yaml|(run\/)?run\.planish|inputs\/[^/]+)$/;
const DEEPEST = 2;

/**
 * @param {string} title
 * @param {() => Promise<object>} choose
 */
export async function open(title, choose) {
  update({ opening: `Opening ${title}…`, notice: '' });
  try {
    await take(await post('open', await choose()));
    update({ opening: '', shelf: null });
  } catch (error) {
    update({ opening: '', notice: messageOf(error) });
  }
}

/**
 * @param {string} title
 * @param {() => Promise<Found[]>} find
 */
function openFound(title, find) {
  return open(title, async () => {
    const drop = crypto.randomUUID();
    try {
      for (const { read } of await find()) await upload(await read(), drop);
    } catch (error) {
      await post('abandon', { drop });
      throw error;
    }
    return { drop };
  });
}

/** @param {Found[]} found what a folder holds, by the paths within it */
function needed(found) {
  const isJob = found.some(({ path }) => path === 'job.yaml');
  return found.filter(({ path }) => (isJob ? OF_A_JOB.test(path) : !/(^|\/)\./.test(path)));
}

/** @param {File[]} files chosen one by one, or as a folder */
export function openFiles(files) {
  const folder = files[0].webkitRelativePath.split('/')[0];
  const found = files.map((file) => ({
    path: file.webkitRelativePath.slice(folder.length + 1),
    read: async () => file,
  }));
  return openFound(folder || files[0].name, async () => (folder ? needed(found) : found));
}

/**
 * @param {FileSystemEntry} entry
 * @param {string[]} path from the dropped folder to the entry
 * @returns {Promise<Found[]>}
 */
async function within(entry, path) {
  if (entry.isFile) {
    const file = /** @type {FileSystemFileEntry} */ (entry);
    return [{ path: path.join('/'), read: () => new Promise((done, fail) => file.file(done, fail)) }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const found = [];
  while (path.length < DEEPEST) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((done, fail) => reader.readEntries(done, fail));
    if (some.length === 0) break;
    for (const child of some) found.push(...(await within(child, [...path, child.name])));
  }
  return found;
}

export function acceptDrops() {
  addEventListener('dragover', (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    event.preventDefault();
    document.body.classList.remove('dropping');
    const files = [...(event.dataTransfer?.files ?? [])];
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    const ofEntry = async (/** @type {FileSystemEntry} */ entry) =>
      entry.isFile ? within(entry, []) : needed(await within(entry, []));
    if (entries.some(({ isDirectory }) => isDirectory))
      openFound(entries[0].name, async () => (await Promise.all(entries.map(ofEntry))).flat());
    else if (files.length > 0) openFiles(files);
  });
}
