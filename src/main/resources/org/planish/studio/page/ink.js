// Shows the drawing on the scan, as the server lays it there, and finds what is under the pointer.

import { post } from './api.js';
import { items, store } from './store.js';
import { colourOf, TOOLS } from './tools.js';
import { scanView } from './views.js';

/** @import {Vector2} from 'three' */
/** @import {Item, Point} from './types.js' */
/** @typedef {{item: Item, list?: 'lines' | 'marks', index: number, drawn?: boolean, curves: Point[][]}} Inked */

const SELECTED = '#f08c00';
const FAULTY = '#c21e45';

/** How near, in pixels, the pointer must be to a line or a point. */
export const REACH = 9;

/** What the pointer adds to the picture until it is committed. */
export const preview = {
  next: /** @type {Point | undefined} */ (undefined),
  dragged: /** @type {{list: string, index: number, point: number, to: Point} | undefined} */ (undefined),
};

/** @type {Inked[]} */
let inked = [];
let asked = '';
let painted = '';
let busy = false;

/** @returns {Omit<Inked, 'curves'>[]} */
function wanted() {
  const { dragged, next } = preview;
  const saved = /** @type {const} */ (['lines', 'marks']).flatMap((list) =>
    items(list).map((item, index) => {
      const moves = dragged?.list === list && dragged.index === index;
      return {
        list,
        index,
        item: moves
          ? { ...item, points: item.points?.map((point, i) => (i === dragged.point ? dragged.to : point)) }
          : item,
      };
    }),
  );
  const grains = items('pieces').flatMap(({ grain }) => (grain ? [{ kind: 'grain', points: grain }] : []));
  const stroke =
    store.tool === 'select'
      ? []
      : [{ kind: store.tool, points: next ? [...store.stroke, next] : store.stroke }];
  const images =
    store.mirror !== 'none' && TOOLS[store.tool].list
      ? stroke.map((item) => ({ ...item, imageIn: store.mirror }))
      : [];
  return [
    ...saved,
    ...[...grains, ...images].map((item) => ({ item, index: -1 })),
    ...stroke.map((item) => ({ item, index: -1, drawn: true })),
  ];
}

/** Brings the picture up to date. While the server is being asked, changes wait for its answer. */
export async function showInk() {
  if (busy) return;
  const all = store.scan ? wanted() : [];
  const question = JSON.stringify([store.job?.scan, all]);
  if (question !== asked) {
    asked = question;
    busy = true;
    const lines = all.map(({ item }) => (TOOLS[item.kind ?? '']?.points === 1 ? {} : item));
    const curves = lines.length > 0 ? await post('curves', { lines }).catch(() => []) : [];
    inked = all.map((entry, i) => ({ ...entry, curves: curves[i] ?? [] }));
    busy = false;
    paint();
    return showInk();
  }
  paint();
}

function paint() {
  const { selection, job } = store;
  const look = asked + JSON.stringify([selection, job?.failure?.item]);
  if (look === painted) return;
  painted = look;
  const overlay = scanView.lines;
  overlay.empty();
  inked.forEach(({ curves }) => curves.forEach((curve) => overlay.line(curve, '#ffffff', 4.5)));
  for (const { item, list, index, curves, drawn } of inked) {
    const selected = selection && selection.list === list && selection.index === index ? selection : null;
    const faulty = list && job?.failure?.item?.list === list && job.failure.item.index === index;
    const colour = faulty ? FAULTY : selected ? SELECTED : colourOf(item.kind ?? '');
    const points = item.points ?? [];
    curves.forEach((curve) => overlay.line(curve, colour, 2.5));
    if (selected || drawn || (list && curves.length === 0)) {
      overlay.dots(points.slice(0, 1), { fill: '#ffffff', rim: colour, size: 15 });
      overlay.dots(points.slice(1), { fill: '#ffffff', rim: colour, size: 11 });
      overlay.dots(
        points.filter((_, i) => i === selected?.point),
        { fill: colour, rim: '#22303c', size: 15 },
      );
    }
  }
  scanView.draw();
}

/**
 * The index of the nearest of some points that is seen within reach of a pixel; -1 for none.
 * @param {Point[]} points
 * @param {Vector2} pixel
 */
export function pointNear(points, pixel) {
  const near = points
    .map((point, index) => ({ point, index, distance: scanView.pixelOf(point).distanceTo(pixel) }))
    .filter(({ distance }) => distance < REACH)
    .sort((one, other) => one.distance - other.distance);
  return near.find(({ point }) => scanView.sees(point))?.index ?? -1;
}

/**
 * The line or mark at a pixel, and how many of its points come before that place.
 * @param {Vector2} pixel
 */
export function inkAt(pixel) {
  for (const { list, index, item, curves } of [...inked].reverse()) {
    const course = curves.length > 0 ? curves.flatMap(dense) : (item.points ?? []);
    const at = list ? pointNear(course, pixel) : -1;
    if (list && at >= 0) {
      const places = (item.points ?? []).map((point) => nearest(course, point));
      const behind = places.map((place) => (at - place + course.length) % course.length);
      return { list, index, before: behind.indexOf(Math.min(...behind)) + 1 };
    }
  }
  return undefined;
}

/**
 * The place on a line half way from one of its points to the next, or from the last to the one before.
 * @param {string} list
 * @param {number} index
 * @param {number} point
 */
export function midway(list, index, point) {
  const { item, curves = [] } = inked.find((one) => one.list === list && one.index === index) ?? {};
  const points = item?.points ?? [];
  if (curves.length === 0) return undefined;
  const from = item?.closed ? point : Math.min(point, points.length - 2);
  const to = points[(from + 1) % points.length];
  const middle = points[from].map((value, axis) => (value + to[axis]) / 2);
  const course = curves.flat();
  return { before: from + 1, at: course[nearest(course, middle)] };
}

/**
 * A curve with its points within reach of each other on the screen, at any zoom.
 * @param {Point[]} curve
 */
function dense(curve) {
  return curve.flatMap((to, i) => {
    const from = curve[Math.max(0, i - 1)];
    const steps =
      1 + Math.min(50, Math.floor(scanView.pixelOf(from).distanceTo(scanView.pixelOf(to)) / REACH));
    return Array.from({ length: steps }, (_, step) =>
      from.map((value, axis) => value + ((to[axis] - value) * (step + 1)) / steps),
    );
  });
}

/**
 * @param {Point[]} course
 * @param {Point} point
 */
function nearest(course, point) {
  const distances = course.map((other) => Math.hypot(...other.map((value, axis) => value - point[axis])));
  return distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance)));
}
