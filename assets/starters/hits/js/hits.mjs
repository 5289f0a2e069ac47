// From a ray to the nearest hit. README.md explains how to have it graded.
import { createInterface } from "node:readline";

/** @typedef {number[]} Vector */
/** @typedef {Vector[]} Matrix The four columns of a matrix whose last row is 0 0 0 1, without that row. */
/** @typedef {{origin: Vector, direction: Vector}} Ray */

/** @type {(a: Vector, b: Vector) => Vector} */
export const add = (a, b) => a.map((value, i) => value + b[i]);
/** @type {(a: Vector, b: Vector) => Vector} */
export const subtract = (a, b) => a.map((value, i) => value - b[i]);
/** @type {(s: number, v: Vector) => Vector} */
export const scale = (s, v) => v.map((value) => s * value);
/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
/** @type {(a: Vector, b: Vector) => Vector} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/**
 * The first three coordinates of the matrix times (v, w).
 * @type {(m: Matrix, v: Vector, w: number) => Vector}
 */
export const transform = (m, v, w) => [...v, w].map((amount, i) => scale(amount, m[i])).reduce(add);

/** @type {(m: Matrix) => Matrix} */
export function inverse([x, y, z, translation]) {
  const rows = [cross(y, z), cross(z, x), cross(x, y)].map((row) => scale(1 / dot(x, cross(y, z)), row));
  return [...[0, 1, 2].map((i) => rows.map((row) => row[i])), rows.map((row) => -dot(row, translation))];
}

// Each test returns the s of its hit, or this if there is none.
const miss = Infinity;

/** @type {(ray: Ray, point: Vector, normal: Vector) => number} */
function hitPlane(ray, point, normal) {
  // TODO: this always misses.
  return miss;
}

/** @type {(ray: Ray, centre: Vector, radius: number) => number} */
function hitSphere(ray, centre, radius) {
  // TODO: this always misses.
  return miss;
}

/** @type {(ray: Ray, low: Vector, high: Vector) => number} */
function hitBox(ray, low, high) {
  // TODO: this always misses.
  return miss;
}

/** @type {(ray: Ray, a: Vector, b: Vector, c: Vector) => number} */
function hitTriangle(ray, a, b, c) {
  // TODO: this always misses.
  return miss;
}

/**
 * @typedef {object} SceneObject
 * @property {Matrix} model
 * @property {(ray: Ray) => number} hit The test of its shape, for a ray in the object's own space.
 */

/**
 * The distance is `miss` if nothing is hit.
 * @type {(ray: Ray, objects: SceneObject[]) => {index: number, distance: number}}
 */
function nearestHit(ray, objects) {
  // TODO: this passes the first five levels. It ignores the model matrix, and all but one object.
  return { index: 0, distance: objects[0].hit(ray) };
}

/** @type {(numbers: number[]) => SceneObject} */
function readObject([kind, ...numbers]) {
  const vectorAt = (/** @type {number} */ start) => numbers.slice(start, start + 3);
  const [a, b, c] = [16, 19, 22].map(vectorAt);
  /** @type {SceneObject["hit"][]} */
  const tests = [(ray) => hitPlane(ray, a, b), (ray) => hitSphere(ray, a, b[0]), (ray) => hitBox(ray, a, b), (ray) => hitTriangle(ray, a, b, c)];
  return { model: [0, 4, 8, 12].map(vectorAt), hit: tests[kind] };
}

for await (const line of createInterface({ input: process.stdin })) {
  const numbers = line.split(" ").map(Number);
  const ray = { origin: numbers.splice(0, 3), direction: numbers.splice(0, 3) };
  const objects = Array.from({ length: numbers.splice(0, 1)[0] }, () => readObject(numbers.splice(0, 26)));
  const { index, distance } = nearestHit(ray, objects);
  console.log(distance === miss ? "-1 0" : `${index} ${distance}`);
}
