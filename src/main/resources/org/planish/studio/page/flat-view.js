// The flat pattern: the coloured pieces on a canvas, and the cutter's lines over them.

import * as THREE from 'three';
import { byId, svg } from './dom.js';
import { geometryOf, replaceGeometry, Stage } from './stage.js';

/** @import {Pattern, Point, FlatLine} from './types.js' */

/** A capital's height as a share of the font's size. */
const CAPITAL = 0.72;

export class FlatView extends Stage {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    super(canvas);
    this.pieces = new THREE.Mesh(
      new THREE.BufferGeometry(),
      new THREE.MeshBasicMaterial({ vertexColors: true, side: THREE.DoubleSide }),
    );
    this.scene.add(this.pieces);
    this.pattern = /** @type {Pattern | null} */ (null);
    this.pointer = /** @type {Point | undefined} */ (undefined);
    this.misses = /** @type {Point[]} */ ([]);
    this.beforeDrawing = () => this.placeLines();
  }

  /** @param {Pattern | null} pattern */
  showPattern(pattern) {
    const first = !this.pattern || this.pattern.drawing.stock.length !== pattern?.drawing.stock.length;
    this.pattern = pattern;
    replaceGeometry(
      this.pieces,
      pattern ? geometryOf(pattern.flat, pattern.triangles) : new THREE.BufferGeometry(),
    );
    const { lines = [], labels = [], stock = [], copies = [] } = pattern?.drawing ?? {};
    byId('flat-stock').replaceChildren(
      ...stock.flatMap(({ loops, flaws }) => [
        svg('path', { class: 'sheet', d: outline(loops) }),
        ...flaws.map((flaw) => svg('path', { class: 'flaw', d: outline([flaw]) })),
      ]),
      ...copies.map(({ loops, piece }) =>
        svg('path', { class: 'copy', d: outline(loops), fill: pattern?.pieces[piece].colour ?? 'none' }),
      ),
    );
    const drawing = new DocumentFragment();
    lines.forEach((line) => drawing.append(path(line)));
    for (const { text, x, y, height, degrees } of labels) {
      drawing.append(
        svg(
          'text',
          {
            transform: `translate(${x} ${-y}) rotate(${-degrees}) scale(${height / CAPITAL / 16})`,
            'font-size': 16,
          },
          text,
        ),
      );
    }
    byId('flat-drawing').replaceChildren(drawing);
    if (first || !this.moved) this.fit();
    this.draw();
  }

  fit() {
    if (!this.pattern) return;
    const { left, bottom, right, top } = this.pattern.drawing.bounds;
    const box = new THREE.Box2(new THREE.Vector2(left, bottom), new THREE.Vector2(right, top));
    const { x, y } = box.getCenter(new THREE.Vector2());
    const extent = box.getSize(new THREE.Vector2()).multiplyScalar(1.1);
    this.look(new THREE.Vector3(x, y, 0), new THREE.Vector3(0, 0, 1), new THREE.Vector3(0, 1, 0), extent);
    this.controls.enableRotate = false;
    this.controls.mouseButtons.LEFT = THREE.MOUSE.PAN;
    this.controls.touches.ONE = THREE.TOUCH.PAN;
    this.controls.listenToKeyEvents(this.canvas);
  }

  placeLines() {
    if (this.canvas.clientHeight === 0) return;
    this.camera.updateMatrixWorld();
    const { x, y } = this.pixelOf([0, 0, 0]);
    for (const layer of ['flat-stock', 'flat-drawing'])
      byId(layer).setAttribute('transform', `translate(${x} ${y}) scale(${1 / this.pixel()})`);
    const circle = (/** @type {Point} */ point, /** @type {Record<string, string | number>} */ look) =>
      svg('circle', { cx: this.pixelOf(point).x, cy: this.pixelOf(point).y, ...look });
    byId('flat-marks').replaceChildren(
      ...this.misses.map((point) =>
        circle(point, { class: 'miss', r: 10, fill: 'none', stroke: '#c21e45', 'stroke-width': 4 }),
      ),
      ...(this.pointer
        ? [
            circle(this.pointer, {
              id: 'flat-pointer',
              r: 5,
              fill: '#1668b0',
              stroke: '#fff',
              'stroke-width': 2,
            }),
          ]
        : []),
    );
  }
}

/** @param {number[]} points x and y in turn, with y up */
function polyline(points) {
  return `M${points.map((value, i) => (i % 2 ? -value : value)).join(' ')}`;
}

/** @param {number[][]} loops */
function outline(loops) {
  return loops.map((loop) => `${polyline(loop)}Z`).join('');
}

/** @param {FlatLine} line */
function path({ points, closed, colour, dashes, cut }) {
  return svg('path', {
    d: closed ? outline([points]) : polyline(points),
    stroke: colour,
    'stroke-width': cut ? 1.2 : 1,
    'stroke-dasharray': dashes.map((length) => 1.5 * length).join(' '),
  });
}
