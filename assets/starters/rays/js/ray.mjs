// From the mouse to a ray. README.md explains how to have it graded.
import { createInterface } from "node:readline";

/** @typedef {number[]} Vector */

/** @type {(a: Vector, b: Vector) => Vector} */
export const add = (a, b) => a.map((value, i) => value + b[i]);
/** @type {(a: Vector, b: Vector) => Vector} */
export const subtract = (a, b) => a.map((value, i) => value - b[i]);
/** @type {(s: number, v: Vector) => Vector} */
export const scale = (s, v) => v.map((value) => s * value);
/** @type {(a: Vector, b: Vector) => Vector} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
/** @type {(v: Vector) => Vector} */
export const normalize = (v) => scale(1 / Math.hypot(...v), v);

/**
 * @typedef {object} Question
 * @property {Vector} cursor in window units, from the top left
 * @property {Vector} window in window units
 * @property {Vector} framebuffer in pixels
 * @property {Vector} viewport x, y, width and height in pixels, from the bottom left
 * @property {Vector} eye
 * @property {Vector} target
 * @property {Vector} up
 * @property {number} fovYDegrees
 * @property {number} orthoHeight 0 under perspective
 * @property {number} near
 * @property {number} far
 * @property {number[]} view for column vectors, column by column
 * @property {number[]} projection
 */

/**
 * @param {Question} q
 * @returns {{origin: Vector, direction: Vector}}
 */
function pickRay(q) {
  // TODO: this is the ray through the middle of the viewport, wherever the cursor is.
  return { origin: q.eye, direction: subtract(q.target, q.eye) };
}

for await (const line of createInterface({ input: process.stdin })) {
  const numbers = line.split(" ").map(Number);
  const take = (/** @type {number} */ count) => numbers.splice(0, count);
  const screen = { cursor: take(2), window: take(2), framebuffer: take(2), viewport: take(4) };
  const pose = { eye: take(3), target: take(3), up: take(3) };
  const [fovYDegrees, orthoHeight, near, far] = take(4);
  const lens = { fovYDegrees, orthoHeight, near, far };
  const { origin, direction } = pickRay({ ...screen, ...pose, ...lens, view: take(16), projection: take(16) });
  console.log([...origin, ...direction].join(" "));
}
