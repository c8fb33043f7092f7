// The scan in 3D, with the formed pieces in its place and the lines over both.

import * as THREE from 'three';
import { Overlay } from './overlay.js';
import { colourAttribute, geometryOf, replaceGeometry, Stage, vector } from './stage.js';

/** @import {Scan, Pattern, Point} from './types.js' */

const PLAIN = 0xe4dfd5;
const KEY_TURN = Math.PI / 24;

/** Shares of the scan's diagonal by which one layer stands before the next. */
const LEAST_LIFT = 0.004;
const MOST_LIFT = 0.04;

/** A dot on a slope stands so much further forward, or the scan would hide half of it. */
const DOT_PIXELS = 8;

export class ScanView extends Stage {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    super(canvas);
    const material = () => new THREE.MeshLambertMaterial({ side: THREE.DoubleSide });
    this.scan = new THREE.Mesh(new THREE.BufferGeometry(), material());
    this.formed = new THREE.Mesh(new THREE.BufferGeometry(), material());
    this.formed.material.vertexColors = true;
    this.edges = new THREE.LineSegments(
      new THREE.BufferGeometry(),
      new THREE.LineBasicMaterial({ color: 0x5d6b78 }),
    );
    this.lines = new Overlay();
    this.marks = new Overlay();
    this.facts = /** @type {Scan | null} */ (null);
    this.pattern = /** @type {Pattern | null} */ (null);
    const lamp = new THREE.DirectionalLight(0xffffff, 1.9);
    lamp.position.set(-0.45, 0.6, 1);
    this.camera.add(lamp, lamp.target);
    this.scene.add(
      this.camera,
      new THREE.AmbientLight(0xffffff, 1.3),
      this.scan,
      this.formed,
      this.edges,
      this.lines,
      this.marks,
    );
    this.beforeDrawing = () => this.stack();
    canvas.addEventListener('keydown', (event) => this.turnByKey(event));
  }

  toward() {
    return this.camera.getWorldDirection(new THREE.Vector3()).negate();
  }

  /** How far the pieces are drawn before the scan, and the lines before the pieces. */
  lift() {
    const diagonal = this.facts?.diagonal ?? 1;
    const apart = this.formed.visible ? 1.5 * (this.pattern?.apart ?? 0) : 0;
    return THREE.MathUtils.clamp(apart, LEAST_LIFT * diagonal, MOST_LIFT * diagonal);
  }

  /** Without perspective, a move towards the eye changes what is in front and nothing else. */
  stack() {
    const step = this.toward().multiplyScalar(this.lift());
    this.formed.position.fromArray(this.pattern?.origin ?? [0, 0, 0]).add(step);
    this.edges.position.copy(this.formed.position).addScaledVector(step, 0.5);
    this.lines.position
      .copy(step)
      .multiplyScalar(2.5)
      .addScaledVector(this.toward(), DOT_PIXELS * this.pixel());
    this.marks.position.copy(step).multiplyScalar(3);
  }

  /**
   * @param {Scan | null} scan
   * @param {boolean} keepsView
   */
  showScan(scan, keepsView) {
    this.facts = scan;
    const geometry = scan ? geometryOf(scan.points, scan.triangles) : new THREE.BufferGeometry();
    geometry.computeVertexNormals();
    if (scan?.colours) geometry.setAttribute('color', colourAttribute(scan.colours));
    replaceGeometry(this.scan, geometry);
    this.scan.position.fromArray(scan?.origin ?? [0, 0, 0]);
    Object.assign(this.scan.material, { vertexColors: Boolean(scan?.colours), needsUpdate: true });
    this.scan.material.color.set(scan?.colours ? 0xffffff : PLAIN);
    if (!keepsView) this.fit();
    this.draw();
  }

  /** @param {Pattern | null} pattern */
  showPattern(pattern) {
    this.pattern = pattern;
    replaceGeometry(
      this.formed,
      pattern ? geometryOf(pattern.formed, pattern.triangles) : new THREE.BufferGeometry(),
    );
    replaceGeometry(
      this.edges,
      pattern ? geometryOf(pattern.formed, pattern.border) : new THREE.BufferGeometry(),
    );
    this.formed.geometry.computeVertexNormals();
  }

  fit() {
    if (!this.facts) return;
    const { origin, toward, up, diagonal } = this.facts;
    const upright = up.map(Math.abs).indexOf(Math.max(...up.map(Math.abs)));
    const axis = new THREE.Vector3().setComponent(upright, Math.sign(up[upright]));
    this.look(vector(origin), vector(toward), axis, new THREE.Vector2(1.02 * diagonal, 0.95 * diagonal));
  }

  /**
   * The point of the scan at a pixel; just off its edge, the nearest that is seen.
   * @param {THREE.Vector2} pixel
   * @param {number} [slack] in pixels
   * @returns {Point | undefined}
   */
  pointAt(pixel, slack = 0) {
    const ways =
      slack > 0
        ? [
            [0, 0],
            [1, 0],
            [-1, 0],
            [0, 1],
            [0, -1],
          ]
        : [[0, 0]];
    for (const [x, y] of this.facts ? ways : []) {
      const hit = this.hit(new THREE.Vector2(x, y).multiplyScalar(slack).add(pixel), this.scan);
      if (hit) return hit.point.toArray();
    }
    return undefined;
  }

  /** @param {Point} point */
  sees(point) {
    const front = this.pointAt(this.pixelOf(point));
    return !front || vector(front).sub(vector(point)).dot(this.toward()) < 3 * this.lift();
  }

  /**
   * Shows all of the scan, and turns to a point of it if that is hidden.
   * @param {Point} point
   */
  face(point) {
    const outward = vector(point).sub(this.scan.position).normalize();
    const toward = this.sees(point) ? this.toward() : outward;
    this.look(this.scan.position, toward, this.camera.up.clone(), this.extent);
  }

  /** @param {KeyboardEvent} event */
  turnByKey(event) {
    const way = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (!way) return;
    event.preventDefault();
    const { camera, controls } = this;
    if (event.shiftKey) {
      const move = new THREE.Vector3(way[0], -way[1], 0)
        .applyQuaternion(camera.quaternion)
        .multiplyScalar(12 * this.pixel());
      camera.position.add(move);
      controls.target.add(move);
    } else {
      const right = new THREE.Vector3(1, 0, 0).applyQuaternion(camera.quaternion);
      camera.position
        .sub(controls.target)
        .applyAxisAngle(right, way[1] * KEY_TURN)
        .applyAxisAngle(camera.up, way[0] * KEY_TURN)
        .add(controls.target);
    }
    controls.update();
  }
}
