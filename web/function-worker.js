// Calls the user's pickRay function for each question. The user's code is appended to this script, and both run in a
// worker.

// Makes .x, .y and .z throw a helpful error. Otherwise q.cursor.x would be undefined, and would silently give NaN.
function refuseLetters(/** @type {number[]} */ vector) {
  for (const [i, letter] of [..."xyz"].entries()) {
    Object.defineProperty(vector, letter, {
      get() {
        throw new TypeError(`vectors are arrays, so write [${i}] for .${letter}`);
      },
    });
  }
  return vector;
}

addEventListener("message", ({ data }) => {
  const numbers = String(data).split(" ").map(Number);
  const take = (/** @type {number} */ count) => refuseLetters(numbers.splice(0, count));
  const window = { cursor: take(2), window: take(2), framebuffer: take(2), viewport: take(4) };
  const pose = { eye: take(3), target: take(3), up: take(3) };
  const [fovYDegrees, orthoHeight, near, far] = take(4);
  const { origin, direction } = pickRay({ ...window, ...pose, fovYDegrees, orthoHeight, near, far, view: take(16), projection: take(16) });
  postMessage(`${[...Array.from(origin), ...Array.from(direction)].join(" ")}\n`);
});

// The same helpers as in the starter assignment. They are properties, so that the user's own functions can replace
// them.
/** @typedef {number[]} Vector */
Object.assign(globalThis, {
  add: (/** @type {Vector} */ a, /** @type {Vector} */ b) => a.map((value, i) => value + b[i]),
  subtract: (/** @type {Vector} */ a, /** @type {Vector} */ b) => a.map((value, i) => value - b[i]),
  scale: (/** @type {number} */ s, /** @type {Vector} */ v) => v.map((value) => s * value),
  cross: (/** @type {Vector} */ a, /** @type {Vector} */ b) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]),
  normalize: (/** @type {Vector} */ v) => v.map((value) => value / Math.hypot(...v)),
});
