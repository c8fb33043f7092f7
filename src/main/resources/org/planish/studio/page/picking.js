// Finds what a ray meets in a large mesh, without trying each of its triangles.

import * as THREE from 'three';

/** So many corners in a row share a box. Triangles that follow each other mostly lie together. */
const RUN = 3 * 96;

/** @type {WeakMap<THREE.BufferGeometry, THREE.Box3[]>} */
const known = new WeakMap();

/** @param {THREE.BufferGeometry} geometry */
function boxesOf(geometry) {
  const boxes = known.get(geometry) ?? [];
  if (known.has(geometry) || !geometry.index) return boxes;
  const point = new THREE.Vector3();
  const position = geometry.getAttribute('position');
  geometry.index.array.forEach((vertex, corner) => {
    if (corner % RUN === 0) boxes.push(new THREE.Box3());
    boxes[boxes.length - 1].expandByPoint(point.fromBufferAttribute(position, vertex));
  });
  known.set(geometry, boxes);
  return boxes;
}

/**
 * @param {THREE.Raycaster} caster
 * @param {THREE.Mesh} mesh which is moved, but not turned
 * @returns {THREE.Intersection | undefined}
 */
export function firstHit(caster, mesh) {
  const ray = caster.ray.clone();
  ray.origin.sub(mesh.position);
  const hits = boxesOf(mesh.geometry).flatMap((box, index) => {
    if (!ray.intersectsBox(box)) return [];
    mesh.geometry.setDrawRange(index * RUN, RUN);
    return caster.intersectObject(mesh, false);
  });
  mesh.geometry.setDrawRange(0, Infinity);
  return hits.sort((one, other) => one.distance - other.distance)[0];
}
