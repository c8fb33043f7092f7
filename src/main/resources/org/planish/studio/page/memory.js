// What outlasts a reload: this tab's tool and view, and the line that is half drawn.

import { post } from './api.js';
import { store, update, watch } from './store.js';

export function remember() {
  const kept = JSON.parse(sessionStorage.getItem('view') ?? '{}');
  if (store.job && kept.folder === store.job.folder) update(kept.view);
  let folder = '';
  let sent = '';
  let sending = Promise.resolve();
  const note = () => {
    const { job, mirror, tab, colouring, selection } = store;
    if (job && job.folder !== folder) {
      folder = job.folder;
      sent = JSON.stringify(job.stroke);
      if (job.stroke.points) update({ tool: job.stroke.tool, stroke: job.stroke.points, tab: 'draw' });
    }
    const { tool, stroke: points } = store;
    sessionStorage.setItem(
      'view',
      JSON.stringify({ folder, view: { tool, mirror, tab, colouring, selection } }),
    );
    // The server keeps the line, since a studio that is started again has another address.
    const stroke = points.length > 0 && tool !== 'grain' ? { tool, points } : {};
    if (!job || JSON.stringify(stroke) === sent) return;
    sent = JSON.stringify(stroke);
    sending = sending.then(() => post('stroke', stroke)).catch(() => {});
  };
  watch(note);
  note();
}
