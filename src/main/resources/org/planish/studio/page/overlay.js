// Lines and dots of a fixed size on the screen, laid over the scan.

import * as THREE from 'three';
import { Line2 } from 'three/addons/lines/Line2.js';
import { LineGeometry } from 'three/addons/lines/LineGeometry.js';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';

/** @import {Point} from './types.js' */

/** @type {Map<string, THREE.Material>} */
const materials = new Map();

/**
 * Materials are kept, since each new one would compile its shaders again.
 * @template {THREE.Material} T
 * @param {string} key
 * @param {() => T} make
 */
function material(key, make) {
  if (!materials.has(key)) materials.set(key, make());
  return /** @type {T} */ (materials.get(key));
}

/**
 * @param {string} fill
 * @param {string} rim
 */
function disc(fill, rim) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  Object.assign(pen, { fillStyle: fill, strokeStyle: rim, lineWidth: 11 });
  pen.arc(32, 32, 25, 0, 2 * Math.PI);
  pen.fill();
  pen.stroke();
  return Object.assign(new THREE.CanvasTexture(canvas), { colorSpace: THREE.SRGBColorSpace });
}

/**
 * Offsets from the first point, which single precision holds even far from the origin.
 * @param {Point[]} points
 */
function offsets(points) {
  return points.flatMap((point) => point.map((value, axis) => value - points[0][axis]));
}

export class Overlay extends THREE.Group {
  empty() {
    this.children.forEach((child) => /** @type {THREE.Mesh} */ (child).geometry.dispose());
    this.clear();
  }

  /**
   * @param {Point[]} points
   * @param {string} color
   * @param {number} linewidth in pixels
   */
  line(points, color, linewidth) {
    if (points.length < 2) return;
    const paint = material(
      `${color} ${linewidth}`,
      () => new LineMaterial({ color, linewidth, depthWrite: false }),
    );
    this.place(new Line2(new LineGeometry().setPositions(offsets(points)), paint), points[0]);
  }

  /**
   * @param {Point[]} points
   * @param {{fill: string, rim: string, size: number, through?: boolean}} look with through, seen even behind the scan
   */
  dots(points, look) {
    if (points.length === 0) return;
    const { fill, rim, size, through } = look;
    const paint = material(
      JSON.stringify(look),
      () =>
        new THREE.PointsMaterial({
          map: disc(fill, rim),
          size,
          sizeAttenuation: false,
          transparent: true,
          depthTest: !through,
          depthWrite: false,
        }),
    );
    const geometry = new THREE.BufferGeometry().setAttribute(
      'position',
      new THREE.Float32BufferAttribute(offsets(points), 3),
    );
    this.place(new THREE.Points(geometry, paint), points[0]);
  }

  /**
   * @param {THREE.Object3D} object
   * @param {Point} at
   */
  place(object, at) {
    object.position.fromArray(at);
    object.renderOrder = 1 + this.children.length;
    this.add(object);
  }
}
