// The small pictures on the tools' buttons.

import { svg } from './dom.js';

/** @type {Record<string, string>} */
const PATHS = {
  select: 'M4 2v11l3-2.6 2 4.1 1.8-.9-2-4 4-.4z',
  seam: 'M1.5 12C6 13 8 3 14.5 4M3.5 10l1 4M7 6.5l3 2.5M11.5 2l.7 4',
  dart: 'M1.5 3h4L8 14l2.5-11h4',
  fold: 'M1.5 12 8 4l6.5 8M8 7v1.5m0 2V12m0 2v1',
  notch: 'M1.5 6h4.5l2 5 2-5h4.5',
  drill: 'M8 4.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7M8 1.5v3m0 7v3M1.5 8h3m7 0h3',
  line: 'M2 13l2.5-2m2-1.7 3-2.6m2-1.7L14 3',
};

/** @param {string} name */
export function icon(name) {
  const picture = svg('svg', { viewBox: '0 0 16 16', class: 'icon', 'aria-hidden': 'true' });
  picture.append(svg('path', { d: PATHS[name] }));
  return picture;
}
