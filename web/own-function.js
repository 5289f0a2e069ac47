// The user's own method: a function that they type, run in a worker so that it cannot hang the page.
const firstRayCode = `function pickRay(q) {
  // This ray ignores the cursor. Fix that.
  const direction = subtract(q.target, q.eye);
  return { origin: q.eye, direction };
}
// In window units, from the top left:
//   q.cursor [x, y], q.window [w, h]
// In pixels, from the bottom left:
//   q.framebuffer [w, h], q.viewport [x, y, w, h]
// The camera:
//   q.eye, q.target, q.up, q.near, q.far,
//   q.fovYDegrees, q.orthoHeight (0 if perspective)
//   q.view, q.projection: 16 numbers, by columns
//
// Vectors are arrays. These helpers work on them:
//   add(a, b), subtract(a, b), scale(s, v),
//   dot(a, b), cross(a, b), length(v), normalize(v),
//   radians(degrees), inverse(matrix),
//   multiply(matrix, vector or matrix)
`;

const firstHitCode = `// Each test returns s, where the hit is at
// ray.origin + s * ray.direction.
// If there is no hit, it returns this value.
const miss = Infinity;

function hitPlane(ray, point, normal) {
  // TODO: this always misses.
  return miss;
}

function hitSphere(ray, centre, radius) {
  // TODO: this always misses.
  return miss;
}

function hitBox(ray, low, high) {
  // TODO: this always misses.
  return miss;
}

function hitTriangle(ray, a, b, c) {
  // TODO: this always misses.
  return miss;
}

// Each object has a model matrix, object.model.
// object.hit(ray) calls your test for its shape.
function nearestHit(ray, objects) {
  // TODO: use the model matrix, and every object.
  return { index: 0, distance: objects[0].hit(ray) };
}
// Surfaces have two sides. A plane has no edges.
// You have the helpers of part 1, and this one:
//   transform(matrix, vector, w)
`;

const partChooser = /** @type {HTMLSelectElement} */ (element("part"));
/** @type {Record<string, {key: string, code: string}>} */
const assignmentParts = { rays: { key: "function", code: firstRayCode }, hits: { key: "hit functions", code: firstHitCode } };
for (const part of Object.values(assignmentParts)) part.code = storage.get(part.key) || part.code;

/** @type {CodeEditor | undefined} */
let codeEditor;

/** @type {(message: string, line?: number) => void} */
function showCodeError(message, line) {
  element("code-error").textContent = message;
  for (const [i, row] of [...(codeEditor?.lines ?? [])].entries()) row.classList.toggle("failed", i === line);
}

// Without a worker, an endless loop would freeze the web page. So saved code runs there only after the user asks.
let mayRunInPage = false;

const timeLimitSeconds = 4; // for one answer
const mostOutputCharacters = 1 << 16; // so that a function that floods its output cannot use up the memory

class OwnFunction {
  output = "";
  ending = "";
  timer = 0;

  /** @param {string} part */
  constructor(part) {
    this.part = part;
    this.worker = this.start();
  }

  async start() {
    // The user's code comes first, so that the browser's line numbers are theirs.
    const { code } = assignmentParts[this.part];
    const lineCount = code.split("\n").length;
    const scripts = [`defineHelpers(); ${code}`, `;answerQuestions(${lineCount}, "${this.part}");`, element("answerer").textContent ?? ""];
    showCodeError("");
    const inWorker = await workersAreAllowed();
    if (!inWorker && !mayRunInPage) {
      this.end("could not be started in a worker, because this site's security policy forbids workers. " +
        "Press a button under the editor to run it in the page itself, where an endless loop would freeze the page");
      return undefined;
    }
    const worker = inWorker ? startWorker(...scripts) : new FrameWorker(...scripts);
    worker.addEventListener("message", (event) => {
      const { data } = /** @type {MessageEvent} */ (event);
      if (data?.failure) return this.fail(String(data.failure), Number(data.line));
      clearTimeout(this.timer);
      this.output = (this.output + String(data)).slice(0, mostOutputCharacters);
      wake();
    });
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      const { message, lineno } = /** @type {ErrorEvent} */ (event);
      // A bracket that is never closed is noticed only after the user's last line.
      this.fail(message ?? "an error that the browser did not name", Math.min(lineno, lineCount));
    });
    return worker;
  }

  /** @type {(message: string, line: number) => void} */
  fail(message, line) {
    const cause = message.replace(/^Uncaught /, "");
    if (this.part === partChooser.value) showCodeError(line > 0 ? `Line ${line}: ${cause}` : cause, line);
    this.end(`stopped${line > 0 ? ` at line ${line}` : ""} with "${cause}"`);
  }

  /** @param {string} question */
  send(question) {
    this.worker.then((worker) => worker?.postMessage(question));
    const why = `was stopped after ${timeLimitSeconds} seconds, perhaps in an endless loop,`;
    this.timer = window.setTimeout(() => this.end(why), 1000 * timeLimitSeconds);
  }

  /** @param {string} why */
  end(why) {
    clearTimeout(this.timer);
    this.worker.then((worker) => worker?.terminate());
    this.ending ||= why;
    wake();
  }
}

let editorIsOpen = false;

// The editor does not take the focus, because the key that opened it would be typed into it.
function showEditor() {
  editorIsOpen = true;
  if (!codeEditor) editChosenPart();
}

function editChosenPart() {
  const part = assignmentParts[partChooser.value];
  codeEditor?.remove();
  codeEditor = createCodeEditor(element("code-holder"), part.code, (code) => storage.set(part.key, (part.code = code)));
  codeEditor.textarea.id = "code";
  codeEditor.textarea.setAttribute("aria-label", "Your code, in JavaScript");
  element("run").hidden = partChooser.value === "hits"; // that part has nothing to draw
  showCodeError("");
}

function listenToEditor() {
  partChooser.addEventListener("change", editChosenPart);
  for (const id of ["run", "mark", "close"]) {
    element(id).addEventListener("click", () => {
      // In a small window the editor lies over the bottom of the canvas, where the results are.
      const { width, bottom } = element("editor").getBoundingClientRect();
      const coversResults = width >= canvas.clientWidth && bottom > 0.85 * canvas.clientHeight;
      if (id === "close" || coversResults) editorIsOpen = false;
      element("editor").hidden = !editorIsOpen;
      mayRunInPage ||= id !== "close";
      if (id !== "close") program.restartOwnMethod(id === "mark", partChooser.value);
      wake();
    });
  }
}
