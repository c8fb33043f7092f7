// The third step: the verdict, the tables and the files.

import { get, messageOf } from './api.js';
import { button, h, section, showTable } from './dom.js';
import { capital } from './fields.js';
import { remedies } from './remedies.js';
import { store, update, verdict } from './store.js';
import { showSpot } from './views.js';

/** @import {Check} from './types.js' */

export function resultPanel() {
  const judged = verdict();
  if (!judged) {
    const words = store.job?.progress
      ? 'The verdict and the files come with the exact pattern.'
      : 'There is no exact pattern of the latest edit.';
    return [section('Verdict', h('p', { class: 'faint' }, words))];
  }
  const notes = [...judged.warnings.map(({ message }) => message), ...judged.assumptions];
  return [
    section('Verdict', judged.checks.map(check)),
    judged.advice.length > 0 &&
      section(
        'What would help',
        judged.advice.map((text) => h('div', {}, h('p', {}, text), remedies(text))),
      ),
    ...downloads(judged.passes),
    notes.length > 0 &&
      section(
        'Take note',
        notes.map((text) => h('p', { class: 'faint' }, text)),
      ),
  ];
}

/** @param {Check} check */
function check({ label, value, limit, passes, where }) {
  return h(
    'div',
    { class: 'check' },
    h(
      'b',
      { class: passes ? 'pass' : 'fail', role: 'img', 'aria-label': passes ? 'holds' : 'missed' },
      passes ? '✓' : '✕',
    ),
    h('span', {}, label),
    h('b', { class: passes ? undefined : 'fail' }, value),
    h('small', {}, limit + (where ? `; worst ${where.words}` : '')),
    where && button('Show where', () => showSpot(where)),
  );
}

/** @param {boolean} passes */
function downloads(passes) {
  const files = store.job?.files ?? [];
  const tables = files.filter((name) => name.endsWith('.csv'));
  const link = (/** @type {string} */ name, text = name, style = '') =>
    h('a', { href: `files/${encodeURIComponent(name)}`, download: '', class: style }, text);
  return [
    section(
      'Files',
      !passes && h('p', { class: 'error' }, 'This pattern misses a limit. Read the verdict before you cut.'),
      h(
        'div',
        { class: 'row' },
        files
          .filter((name) => /^pattern\.\w+$/.test(name))
          .map((name) => link(name, name.slice(-3).toUpperCase(), 'button')),
        h('a', { href: 'files/report.html', target: '_blank', rel: 'noopener', class: 'button' }, 'Report'),
      ),
      h('a', { href: 'all.zip', download: '' }, 'All files, as one ZIP'),
      h(
        'details',
        { id: 'each-file' },
        h('summary', {}, 'Each file'),
        h(
          'ul',
          {},
          files.map((name) => h('li', {}, link(name))),
        ),
      ),
      h(
        'small',
        {},
        `The job is saved in ${store.job?.folder}. There, “planish run job.yaml” gives the same pattern.`,
      ),
    ),
    tables.length > 0 &&
      section(
        'Tables',
        h(
          'div',
          { class: 'row' },
          tables.map((name) =>
            button(capital(name.slice(0, -4)), () => openTable(name), { id: `table-${name.slice(0, -4)}` }),
          ),
        ),
      ),
  ];
}

/** @param {string} name */
async function openTable(name) {
  try {
    const { rows, whole } = await get(`table?${new URLSearchParams({ name })}`);
    const title = capital(name.slice(0, -4)) + (whole ? '' : `, the first ${rows.length - 1}`);
    showTable(title, [
      rows[0].map(heading),
      ...rows.slice(1).map((/** @type {string[]} */ row) => row.map(brief)),
    ]);
  } catch (error) {
    update({ notice: messageOf(error) });
  }
}

/** @param {string} key such as first_length_mm */
function heading(key) {
  return capital(
    key
      .replace(/_(mm2?|deg|percent)$/, ' ($1)')
      .replace('mm2', 'mm²')
      .replace('percent', '%')
      .replaceAll('_', ' '),
  );
}

/** @param {string} cell */
function brief(cell) {
  return /^-?\d+\.\d{4,}$/.test(cell) ? String(Number(Number(cell).toFixed(3))) : cell;
}
