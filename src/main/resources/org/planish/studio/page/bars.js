// The header, the toolbar and the status line.

import { messageOf, post } from './api.js';
import { button, focusSoon, h } from './dom.js';
import { command } from './edits.js';
import { select } from './fields.js';
import { icon } from './icons.js';
import { chooseTool, undo } from './pen.js';
import { remedies, suggestSeams } from './remedies.js';
import { showShortcuts } from './shortcuts.js';
import { canDraw, grade, items, store, update, verdict } from './store.js';
import { TOOLS } from './tools.js';
import { showSpot } from './views.js';
import { showWelcome } from './welcome.js';

/** @import {Remark} from './types.js' */

const MIRRORS = [
  ['none', 'off'],
  ['auto', 'on'],
  ['x', 'in x'],
  ['y', 'in y'],
  ['z', 'in z'],
];

export function header() {
  const job = store.job;
  if (!job || store.shelf)
    return [h('span', { class: 'grow' }), job && button('Back to the job', () => update({ shelf: null }))];
  const saved = !store.connected ? 'Not connected' : store.unsaved > 0 ? 'Saving…' : 'Saved';
  return [
    h(
      'span',
      { class: 'grow clip' },
      h('b', { id: 'job-name' }, job.options.name ?? ''),
      ' ',
      h('small', { title: job.folder }, store.opening || saved),
    ),
    button('Open…', showWelcome, { id: 'open', class: 'quiet' }),
    button('Undo', undo, {
      id: 'undo',
      class: 'quiet',
      disabled: !job.canUndo && store.stroke.length === 0,
      title: 'Ctrl+Z',
    }),
    button('Redo', () => command('redo'), {
      id: 'redo',
      class: 'quiet',
      disabled: !job.canRedo,
      title: 'Ctrl+Shift+Z',
    }),
    button('Shortcuts', showShortcuts, { id: 'shortcuts', class: 'quiet', title: '?' }),
    button('Download…', showFiles, { id: 'download', class: 'primary', disabled: grade() !== 'exact' }),
  ];
}

function showFiles() {
  update({ tab: 'result' });
  focusSoon('#files-section a');
}

export function toolbar() {
  const tool = (/** @type {string} */ kind) => {
    const { name, key } = TOOLS[kind];
    const attributes = {
      id: `tool-${kind}`,
      class: `tool quiet ${TOOLS[kind].list ?? ''}`,
      'aria-pressed': String(store.tool === kind),
      'aria-label': name,
      title: `${name} (${key?.toUpperCase()})`,
      disabled: kind !== 'select' && !canDraw(),
      onclick: () => chooseTool(kind),
    };
    return h('button', attributes, icon(kind), h('span', {}, name));
  };
  const group = (/** @type {string} */ label, /** @type {string[]} */ kinds) =>
    h('div', { class: 'row', role: 'group', 'aria-label': label }, kinds.map(tool));
  return [
    group('Lines', ['select', 'seam', 'dart', 'fold']),
    group('Marks', ['notch', 'drill', 'line']),
    h('label', { class: 'row' }, 'Mirror', select('mirror', MIRRORS, store.mirror, setMirror)),
    h('span', { class: 'grow' }),
    button('Suggest seams', suggestSeams, {
      id: 'suggest',
      disabled: !canDraw() || (store.job?.planning && !!store.job.progress),
    }),
  ];
}

/** @param {string} mirror */
async function setMirror(mirror) {
  update({ mirror, notice: '' });
  try {
    if (mirror !== 'none') await post('mirror', { mirror });
  } catch (error) {
    update({ mirror: 'none', notice: messageOf(error) });
  }
}

export function status() {
  const job = store.job;
  const progress = store.connected ? job?.progress : null;
  const [word, style, text, advice] = standing();
  const spot = verdict()?.checks.find(({ where }) => where)?.where;
  const failure = job?.failure;
  return [
    h('span', { id: 'verdict', class: `badge ${style}`, role: 'status' }, word),
    h('div', { id: 'headline', class: 'grow words' }, text, advice && h('p', { class: 'faint' }, advice)),
    spot && button('Show where', () => showSpot(spot), { id: 'where' }),
    failure && remedies(failure.message),
    failure && (failure.item || failure.option) && button('Go to it', () => goTo(failure), { id: 'go-to' }),
    progress &&
      h(
        'div',
        { id: 'working', class: 'working' },
        h('small', { class: 'clip' }, progress.task),
        h('progress', {
          'aria-label': progress.task,
          max: progress.total || undefined,
          value: progress.total ? progress.done : undefined,
        }),
      ),
    progress && button('Stop', () => command('stop'), { id: 'stop' }),
    store.connected &&
      !progress &&
      job?.grade !== 'exact' &&
      button('Solve again', () => command('solve'), { id: 'solve' }),
  ];
}

/** @returns {string[]} a word, its style, a sentence, and perhaps what would help */
function standing() {
  const { job, pattern } = store;
  if (!store.connected)
    return [
      'Stopped',
      'fail',
      'The studio no longer answers. Your work is saved: start “planish studio” again, and choose the job under “Carry on”.',
    ];
  if (job?.failure) return ['No pattern', 'fail', job.failure.message];
  if (!pattern || grade() === 'outdated') {
    if (!job?.progress && store.unsaved === 0) return ['Stopped', '', 'The solve was stopped.'];
    return ['Working', '', job?.planning ? 'Looking for seams…' : 'Working out the pattern…'];
  }
  const { passes, advice = [] } = verdict() ?? {};
  if (passes === undefined)
    return [
      'Rough',
      '',
      pattern.headline,
      job?.progress
        ? 'The exact pattern and its verdict follow.'
        : 'The solve was stopped before the exact pattern.',
    ];
  const unjudged = job?.options.tolerance ? '' : 'No tolerance is set, so any distance from the scan passes.';
  return passes
    ? ['Pass', 'pass', pattern.headline, unjudged]
    : ['Fail', 'fail', pattern.headline, advice[0]];
}

/** @param {Remark} remark */
function goTo({ item, option = '' }) {
  if (!item) {
    update({ tab: 'setup', search: option });
    focusSoon(`#all-${option}`);
  } else if (item.list === 'pieces') {
    update({ tab: 'draw', selection: { list: 'pieces', at: items('pieces')[item.index].at ?? [] } });
  } else {
    update({ tab: 'draw', tool: 'select', selection: { list: item.list, index: item.index } });
  }
}
