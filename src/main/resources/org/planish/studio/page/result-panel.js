// The third step: the verdict, the tables and the files.

import { get, messageOf } from './api.js';
import { button, h, section, showTable } from './dom.js';
import { capital } from './fields.js';
import { grade, store, update } from './store.js';
import { showSpot } from './views.js';

/** @import {Check} from './types.js' */

const GRADE_WORDS = {
  outdated: 'These figures are from before the last edit.',
  rough: 'These figures are rough. The exact ones may differ a little.',
  exact: '',
};

export function resultPanel() {
  const pattern = store.pattern;
  if (!pattern) return [section('Verdict', h('p', { class: 'faint' }, 'There is no pattern yet.'))];
  const notes = [...pattern.warnings.map(({ message }) => message), ...pattern.assumptions];
  return [
    section(
      'Verdict',
      grade() !== 'exact' && h('p', { class: 'caution' }, GRADE_WORDS[grade()]),
      pattern.checks.map(check),
    ),
    pattern.advice.length > 0 &&
      section(
        'What would help',
        pattern.advice.map((text) => h('p', {}, text)),
      ),
    ...downloads(pattern.passes),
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
  if (grade() !== 'exact')
    return [
      section('Files', h('p', { class: 'faint' }, 'They are offered once the exact pattern is ready.')),
    ];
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
    showTable(whole ? name : `${name}, the first ${rows.length - 1} rows`, rows);
  } catch (error) {
    update({ notice: messageOf(error) });
  }
}
