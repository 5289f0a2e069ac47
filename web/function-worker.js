// Calls the user's pickRay or nearestHit function for each question. This script is appended to the user's code, and both run in a
// worker. The user's code calls defineHelpers() first, so this script has nothing but functions.

/** @typedef {number[]} Vector */

// Makes .x, .y and .z throw a helpful error. Otherwise q.cursor.x would be undefined, and would silently give NaN.
function refuseLetters(/** @type {Vector} */ vector) {
  for (const [i, letter] of [..."xyzw"].entries()) {
    Object.defineProperty(vector, letter, {
      get() {
        throw new TypeError(`vectors are arrays, so write [${i}] for .${letter}`);
      },
    });
  }
  return vector;
}

/** @param {unknown} value */
function describeValue(value) {
  if (!Array.isArray(value)) return typeof value === "string" ? `the text "${value.slice(0, 20)}"` : String(value);
  return value.length <= 4 ? `[${value.map(String).join(", ")}]` : `an array of ${value.length}`;
}

/**
 * Throws unless the value is an array of numbers with one of these lengths, or a number if there are no lengths.
 * @type {(what: string, value: unknown, lengths: number[]) => void}
 */
function expectNumbers(what, value, lengths) {
  const isNumber = (/** @type {unknown} */ one) => typeof one === "number" && !Number.isNaN(one);
  if (lengths.length === 0 ? isNumber(value) : Array.isArray(value) && lengths.includes(value.length) && value.every(isNumber)) return;
  const wanted = lengths.length === 0 ? "a number" : `an array of ${lengths.join(" or ")} numbers`;
  throw new TypeError(`${what} must be ${wanted}, but it is ${describeValue(value)}`);
}

// Solves by Gauss-Jordan elimination. The inverse of the transpose is the transpose of the inverse, so the columns
// can be treated as rows.
function invertMatrix(/** @type {Vector} */ matrix) {
  const rows = [0, 1, 2, 3].map((i) => [...matrix.slice(4 * i, 4 * i + 4), ...[0, 1, 2, 3].map((j) => Number(i === j))]);
  for (let i = 0; i < 4; ++i) {
    rows.splice(i, 4, ...rows.slice(i).sort((a, b) => Math.abs(b[i]) - Math.abs(a[i])));
    const pivot = rows[i].map((value) => value / rows[i][i]);
    if (rows[i][i] === 0) throw new RangeError("the matrix that was given to inverse has no inverse");
    rows.forEach((row, j) => (rows[j] = j === i ? pivot : row.map((value, k) => value - row[i] * pivot[k])));
  }
  return rows.flatMap((row) => row.slice(4));
}

// The helpers are properties, so that the user's own functions can replace them.
function defineHelpers() {
  const anyVector = [2, 3, 4];
  const sameAsFirst = [-1];
  /** @type {(name: string, kinds: number[][], work: (...given: any[]) => Vector | number) => void} */
  const define = (name, kinds, work) => {
    const checked = (/** @type {any[]} */ ...given) => {
      if (given.length !== kinds.length) throw new TypeError(`${name} takes ${kinds.length} argument${kinds.length > 1 ? "s" : ""}, but was given ${given.length}`);
      kinds.forEach((lengths, i) => expectNumbers(`argument ${i + 1} of ${name}`, given[i], lengths === sameAsFirst ? [given[0].length] : lengths));
      const result = work(...given);
      return Array.isArray(result) ? refuseLetters(result) : result;
    };
    // In a frame, which stands in for a worker on some sites, `length` is already a property of the window.
    const isUsersOwn = typeof Reflect.get(globalThis, name) === "function";
    if (!isUsersOwn) Object.assign(globalThis, { [name]: checked });
  };
  /** @type {(a: Vector, b: Vector) => number} */
  const dotProduct = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  define("add", [anyVector, sameAsFirst], (/** @type {Vector} */ a, b) => a.map((value, i) => value + b[i]));
  define("subtract", [anyVector, sameAsFirst], (/** @type {Vector} */ a, b) => a.map((value, i) => value - b[i]));
  define("scale", [[], anyVector], (s, /** @type {Vector} */ v) => v.map((value) => s * value));
  define("dot", [anyVector, sameAsFirst], dotProduct);
  define("cross", [[3], [3]], (a, b) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]));
  define("length", [anyVector], (v) => Math.hypot(...v));
  define("normalize", [anyVector], (/** @type {Vector} */ v) => {
    if (Math.hypot(...v) === 0) throw new RangeError("a vector of length 0 cannot be normalised");
    return v.map((value) => value / Math.hypot(...v));
  });
  define("radians", [[]], (degrees) => (degrees * Math.PI) / 180);
  define("inverse", [[16]], invertMatrix);
  define("transform", [[16], [3], []], (matrix, v, w) => [0, 1, 2].map((row) => dotProduct([0, 4, 8, 12].map((start) => matrix[start + row]), [...v, w])));
  define("multiply", [[16], [4, 16]], (matrix, /** @type {Vector} */ other) =>
    other.map((_, i) => dotProduct([0, 4, 8, 12].map((start) => matrix[start + (i % 4)]), other.slice(i - (i % 4)))));
}

/** @param {string} question */
function answerAboutRay(question) {
  const numbers = question.split(" ").map(Number);
  const take = (/** @type {number} */ count) => refuseLetters(numbers.splice(0, count));
  const window = { cursor: take(2), window: take(2), framebuffer: take(2), viewport: take(4) };
  const pose = { eye: take(3), target: take(3), up: take(3) };
  const [fovYDegrees, orthoHeight, near, far] = take(4);
  const ray = pickRay({ ...window, ...pose, fovYDegrees, orthoHeight, near, far, view: take(16), projection: take(16) });
  const parts = [ray?.origin, ray?.direction];
  if (parts.some((part) => part?.length !== 3 || typeof part === "string"))
    throw new TypeError("pickRay must return { origin, direction }, each an array of 3 numbers");
  return `${parts.flatMap((part) => Array.from(part)).join(" ")}\n`;
}

/** @param {string} question */
function answerAboutHit(question) {
  const numbers = question.split(" ").map(Number);
  const take = (/** @type {number} */ count) => refuseLetters(numbers.splice(0, count));
  const ray = { origin: take(3), direction: take(3) };
  const objects = Array.from({ length: take(1)[0] }, () => {
    const [[kind], model, a, b, c] = [1, 16, 3, 3, 3].map(take);
    /** @type {((ray: object) => number)[]} */
    const tests = [(local) => hitPlane(local, a, b), (local) => hitSphere(local, a, b[0]), (local) => hitBox(local, a, b), (local) => hitTriangle(local, a, b, c)];
    return { model, hit: tests[kind] };
  });
  const pick = nearestHit(ray, objects);
  if (pick?.distance === Infinity) return "-1 0\n";
  if (typeof pick?.index !== "number" || typeof pick.distance !== "number")
    throw new TypeError("nearestHit must return { index, distance }, each a number, and each test must return a number");
  return `${pick.index} ${pick.distance}\n`;
}

/**
 * @param {number} lineCount How many of this script's first lines are the user's.
 * @param {string} part
 */
function answerQuestions(lineCount, part) {
  addEventListener("message", ({ data }) => {
    try {
      postMessage((part === "hits" ? answerAboutHit : answerAboutRay)(String(data)));
    } catch (error) {
      // An error in a helper is reported at the user's line that called it.
      const lines = [...String(/** @type {Error} */ (error)?.stack).matchAll(/:(\d+):\d+\)?$/gm)].map((match) => Number(match[1]));
      postMessage({ failure: String(error), line: lines.find((line) => line <= lineCount) ?? 0 });
    }
  });
}
