// Starts the page, or says why it cannot start.

import { byId } from './dom.js';

try {
  await (await import('./app.js')).start();
} catch (error) {
  byId('notice').textContent =
    `The studio could not start. It needs a current browser with WebGL switched on. (${error})`;
}
