// What the two pictures share: a canvas with a camera and its controls, and meshes from the server.

import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { firstHit } from './picking.js';

const ZOOM_STEP = 1.25;

/** A canvas that is drawn again only when something has changed. */
export class Stage {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.scene = new THREE.Scene();
    this.camera = new THREE.OrthographicCamera();
    this.controls = new OrbitControls(this.camera, canvas);
    /** The width and height that are to be in view before any zoom. */
    this.extent = new THREE.Vector2(1, 1);
    this.beforeDrawing = () => {};
    this.waiting = false;
    this.moved = false;
    new ResizeObserver(() => this.resize()).observe(canvas);
    canvas.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (ctrlKey || metaKey || !['+', '=', '-'].includes(key)) return;
      this.camera.zoom *= key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP;
      this.resize();
    });
  }

  /**
   * Puts the camera so that something of this extent fills the view.
   * @param {THREE.Vector3} target
   * @param {THREE.Vector3} toward the direction from there to the eye
   * @param {THREE.Vector3} up the axis to turn about
   * @param {THREE.Vector2} extent
   */
  look(target, toward, up, extent) {
    const distance = 4 * extent.length();
    this.extent = extent;
    this.moved = false;
    Object.assign(this.camera, { zoom: 1, near: 0, far: 2 * distance });
    this.camera.up.copy(up);
    this.camera.position.copy(target).addScaledVector(toward, distance);
    // The controls take their axis from the camera only when they are made.
    this.controls.dispose();
    this.controls = Object.assign(new OrbitControls(this.camera, this.canvas), {
      zoomToCursor: true,
      minZoom: 0.2,
      maxZoom: 500,
    });
    this.controls.target.copy(target);
    this.controls.addEventListener('change', () => this.draw());
    this.controls.update();
    this.controls.addEventListener('change', () => (this.moved = true));
    this.resize();
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    const half = Math.max(this.extent.x / width, this.extent.y / height) / 2;
    Object.assign(this.camera, {
      left: -half * width,
      right: half * width,
      top: half * height,
      bottom: -half * height,
    });
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
    this.renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, 2));
    this.draw();
  }

  draw() {
    if (this.waiting) return;
    this.waiting = true;
    requestAnimationFrame(() => {
      this.waiting = false;
      this.beforeDrawing();
      this.renderer.render(this.scene, this.camera);
    });
  }

  /** The length that one pixel stands for. */
  pixel() {
    return (this.camera.top - this.camera.bottom) / this.camera.zoom / this.canvas.clientHeight;
  }

  /**
   * What is seen at a pixel of the canvas.
   * @param {THREE.Vector2} pixel
   * @param {THREE.Mesh} object
   * @returns {THREE.Intersection | undefined}
   */
  hit(pixel, object) {
    const ray = new THREE.Raycaster();
    const { clientWidth, clientHeight } = this.canvas;
    this.camera.updateMatrixWorld();
    object.updateWorldMatrix(true, false);
    ray.setFromCamera(
      new THREE.Vector2((2 * pixel.x) / clientWidth - 1, 1 - (2 * pixel.y) / clientHeight),
      this.camera,
    );
    return firstHit(ray, object);
  }

  /** @param {number[]} point */
  pixelOf(point) {
    const { x, y } = vector(point).project(this.camera);
    return new THREE.Vector2(
      ((1 + x) * this.canvas.clientWidth) / 2,
      ((1 - y) * this.canvas.clientHeight) / 2,
    );
  }
}

/** @param {number[]} point */
export function vector(point) {
  return new THREE.Vector3().fromArray(point);
}

/** @param {MouseEvent} event */
export function pixelAt(event) {
  const { left, top } = /** @type {Element} */ (event.currentTarget).getBoundingClientRect();
  return new THREE.Vector2(event.clientX - left, event.clientY - top);
}

/** @param {string} base64 */
export function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/**
 * @param {string} points
 * @param {string} indices
 */
export function geometryOf(points, indices) {
  return new THREE.BufferGeometry()
    .setAttribute('position', new THREE.BufferAttribute(new Float32Array(unpack(points)), 3))
    .setIndex(new THREE.BufferAttribute(new Uint32Array(unpack(indices)), 1));
}

/**
 * @param {string} packed 0xRRGGBB for each vertex
 * @param {(vertex: number) => boolean} [pale]
 */
export function colourAttribute(packed, pale = () => false) {
  const words = new Uint32Array(unpack(packed));
  const colours = new Float32Array(3 * words.length);
  const colour = new THREE.Color();
  const white = new THREE.Color(1, 1, 1);
  words.forEach((word, vertex) =>
    colour
      .setHex(word)
      .lerp(white, pale(vertex) ? 0.55 : 0)
      .toArray(colours, 3 * vertex),
  );
  return new THREE.BufferAttribute(colours, 3);
}

/**
 * @param {{geometry: THREE.BufferGeometry}} object
 * @param {THREE.BufferGeometry} geometry
 */
export function replaceGeometry(object, geometry) {
  object.geometry.dispose();
  object.geometry = geometry;
}
