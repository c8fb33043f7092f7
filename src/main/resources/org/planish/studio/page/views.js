// Keeps the two pictures up to date, and shows in each the place that is pointed at in the other.

import * as THREE from 'three';
import { byId } from './dom.js';
import { FlatView } from './flat-view.js';
import { ScanView } from './scan-view.js';
import { colourAttribute, pixelAt, unpack } from './stage.js';
import { grade, samePoint, store, update, verdict } from './store.js';

/** @import {Spot} from './types.js' */

/** A press that moves further, in pixels, is a drag and no click. */
export const CLICK_PIXELS = 4;

const FAR_OFF = 0.01;
const POINTER = { fill: '#1668b0', rim: '#ffffff', size: 14, through: true };
const MISS = { fill: 'transparent', rim: '#c21e45', size: 26, through: true };

export const scanView = new ScanView(/** @type {HTMLCanvasElement} */ (byId('scan')));
const flatView = new FlatView(/** @type {HTMLCanvasElement} */ (byId('flat')));

let pieceOf = new Uint32Array();
let painted = '';
let framed = '';
/** @type {THREE.Intersection | undefined} */
let pointed;

export function showViews() {
  const { scan, pattern, selection, job } = store;
  if (scan !== scanView.facts) {
    const frame = `${job?.folder} ${scan?.diagonal.toPrecision(2)}`;
    scanView.showScan(scan, frame === framed);
    framed = frame;
  }
  if (pattern !== flatView.pattern) {
    pieceOf = new Uint32Array(unpack(pattern?.pieceOf ?? ''));
    scanView.showPattern(pattern);
    flatView.showPattern(pattern);
    painted = '';
    pointed = undefined;
  }
  const selected =
    selection?.list === 'pieces'
      ? (pattern?.pieces.findIndex(({ at }) => samePoint(at, selection.at)) ?? -1)
      : -1;
  const outdated = grade() === 'outdated';
  byId('flat-pane').classList.toggle('outdated', outdated);
  // Clicks land on the scan, so pieces that stand far off it must not hide it.
  const inTheWay = store.tool !== 'select' && (pattern?.apart ?? 0) > FAR_OFF * (scan?.diagonal ?? 1);
  const look = `${inTheWay} ${store.colouring} ${selected} ${grade()}`;
  if (look === painted) return;
  painted = look;
  scanView.formed.visible = scanView.edges.visible =
    pattern !== null && store.colouring !== 'scan' && !inTheWay;
  if (pattern) {
    const { colours } = pattern.colourings[store.colouring] ?? pattern.colourings.piece;
    // Paler colours would be misread against a scale.
    const pale = (/** @type {number} */ vertex) =>
      selected >= 0 && pieceOf[vertex] !== selected && ['piece', 'scan'].includes(store.colouring);
    scanView.formed.geometry.setAttribute(
      'color',
      colourAttribute(colours, (vertex) => outdated || pale(vertex)),
    );
    flatView.pieces.geometry.setAttribute('color', colourAttribute(colours, pale));
  }
  point(pointed);
  scanView.draw();
}

/**
 * Marks a place on the pieces in both pictures, beside the places at which limits are missed.
 * @param {THREE.Intersection | undefined} hit
 */
function point(hit) {
  const { pattern } = store;
  const wasMarked = pointed?.object === flatView.pieces;
  pointed = hit;
  const misses = verdict()?.checks.flatMap(({ where }) => where ?? []) ?? [];
  scanView.marks.empty();
  scanView.marks.dots(
    misses.map(({ formed }) => formed),
    MISS,
  );
  flatView.misses = misses.map(({ flat }) => flat);
  flatView.pointer = hit && placeOn(flatView.pieces, hit).toArray();
  const inFlat = hit?.object === flatView.pieces;
  if (hit && inFlat && pattern) {
    scanView.marks.dots(
      [
        placeOn(scanView.formed, hit)
          .toArray()
          .map((value, axis) => value + pattern.origin[axis]),
      ],
      POINTER,
    );
  }
  if (inFlat || wasMarked) scanView.draw();
  flatView.draw();
}

/**
 * The formed and the flat pieces have the same triangles, so a place on one is a place on the other.
 * @param {THREE.Mesh} mesh
 * @param {THREE.Intersection} hit
 */
function placeOn(mesh, { face, barycoord }) {
  const place = new THREE.Vector3();
  [face?.a, face?.b, face?.c].forEach((vertex = 0, corner) => {
    const position = new THREE.Vector3().fromBufferAttribute(mesh.geometry.getAttribute('position'), vertex);
    place.addScaledVector(position, barycoord?.getComponent(corner) ?? 0);
  });
  return place;
}

/** @param {THREE.Intersection | undefined} hit on the formed or the flat pieces */
export function selectPiece(hit) {
  const piece = hit?.face && store.pattern?.pieces[pieceOf[hit.face.a]];
  update(piece ? { selection: { list: 'pieces', at: piece.at }, tab: 'draw' } : { selection: null });
}

export function fitViews() {
  scanView.fit();
  flatView.fit();
}

/** @param {Spot} spot */
export function showSpot(spot) {
  const missed = verdict()?.checks.find(({ where }) => where === spot);
  update({ colouring: missed?.value.endsWith('%') ? 'strain' : 'distance', tab: 'result' });
  scanView.face(spot.formed);
  flatView.fit();
}

export function linkViews() {
  for (const [view, mesh] of /** @type {const} */ ([
    [scanView, scanView.formed],
    [flatView, flatView.pieces],
  ])) {
    view.canvas.addEventListener('pointermove', (event) => {
      if (event.buttons === 0 && store.pattern) point(view.hit(pixelAt(event), mesh));
    });
    view.canvas.addEventListener('pointerleave', () => point(undefined));
  }
  let pressed = new THREE.Vector2();
  flatView.canvas.addEventListener('pointerdown', (event) => (pressed = pixelAt(event)));
  flatView.canvas.addEventListener('click', (event) => {
    if (store.pattern && pixelAt(event).distanceTo(pressed) < CLICK_PIXELS)
      selectPiece(flatView.hit(pixelAt(event), flatView.pieces));
  });
}
