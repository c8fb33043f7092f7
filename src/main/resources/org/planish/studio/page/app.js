// Puts the page together.

import { get } from './api.js';
import { header, status, toolbar } from './bars.js';
import { button, byId, fill } from './dom.js';
import { drawPanel } from './draw-panel.js';
import { acceptDrops } from './drops.js';
import { showInk } from './ink.js';
import { remember } from './memory.js';
import { flatNotes, legend, scanNotes } from './pane-notes.js';
import { listenToPointer } from './pen.js';
import { resultPanel } from './result-panel.js';
import { setupPanel } from './setup-panel.js';
import { listenToKeys } from './shortcuts.js';
import { store, update, watch } from './store.js';
import { follow, refresh } from './sync.js';
import { linkViews, showViews } from './views.js';
import { welcome } from './welcome.js';

const TABS = [
  { id: 'setup', title: '1  Set up', panel: setupPanel },
  { id: 'draw', title: '2  Draw', panel: drawPanel },
  { id: 'result', title: '3  Result', panel: resultPanel },
];

let topic = '';

function render() {
  const working = store.job !== null && store.shelf === null;
  document.title = working ? `${store.job?.options.name ?? 'Job'} – Planish studio` : 'Planish studio';
  byId('welcome').hidden = working;
  byId('bench').hidden = !working;
  fill(byId('header'), header());
  fill(byId('notice'), store.notice && [store.notice, button('Close', () => update({ notice: '' }))]);
  if (!working) return fill(byId('welcome'), welcome());
  fill(
    byId('tabs'),
    TABS.map(({ id, title }) =>
      button(title, () => update({ tab: id }), {
        id: `tab-${id}`,
        role: 'tab',
        'aria-selected': String(store.tab === id),
      }),
    ),
  );
  const nowTopic = `${store.job?.folder} ${store.tab} ${JSON.stringify(store.selection)}`;
  if (nowTopic !== topic) byId('panel').scrollTop = 0;
  topic = nowTopic;
  fill(byId('panel'), TABS.find(({ id }) => id === store.tab)?.panel());
  fill(byId('tools'), toolbar());
  fill(byId('status'), status());
  fill(byId('scan-notes'), scanNotes());
  fill(byId('flat-notes'), flatNotes());
  fill(byId('legend'), legend());
  showViews();
  showInk();
}

export async function start() {
  store.options = await get('options');
  // An edit can set off a change of focus, and that another edit: draw once, when all is said.
  let due = false;
  watch(() => {
    if (due) return;
    due = true;
    queueMicrotask(() => {
      due = false;
      render();
    });
  });
  await refresh();
  remember();
  acceptDrops();
  linkViews();
  listenToPointer();
  listenToKeys();
  follow();
}
