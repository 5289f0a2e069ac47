// The user's own method: a function that they type, run in a worker so that it cannot hang the page.
const firstCode = `// In window units, from the top left: q.cursor [x, y], q.window [w, h].
// In pixels, from the bottom left: q.framebuffer [w, h], q.viewport [x, y, w, h].
// q.eye, q.target, q.up, q.fovYDegrees, q.orthoHeight (0 under perspective),
// q.near, q.far; q.view and q.projection are 16 numbers, column by column.
// Vectors are arrays: add, subtract, scale(s, v), cross and normalize are here.
function pickRay(q) {
  // This is the ray through the middle of the view, wherever the cursor is.
  return { origin: q.eye, direction: subtract(q.target, q.eye) };
}
`;
const codeField = /** @type {HTMLTextAreaElement} */ (element("code"));

class OwnFunction {
  output = "";
  ending = "";
  timer = 0;
  worker = startWorker(element("answerer").textContent ?? "", codeField.value);

  constructor() {
    this.worker.addEventListener("message", ({ data }) => {
      clearTimeout(this.timer);
      this.output = (this.output + String(data)).slice(0, 1 << 16);
      wake();
    });
    this.worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(`stopped with "${event.message}"`);
    });
  }

  /** @param {string} question */
  send(question) {
    this.worker.postMessage(question);
    this.timer = window.setTimeout(() => this.end("was stopped after 4 seconds, perhaps in an endless loop,"), 4000);
  }

  /** @param {string} why */
  end(why) {
    clearTimeout(this.timer);
    this.worker.terminate();
    this.ending ||= why;
    wake();
  }
}

// It takes no focus, or the key that opened it would be typed into it.
function showEditor() {
  element("editor").hidden = false;
}

function listenToEditor() {
  codeField.defaultValue = storage.get("function") || firstCode;
  codeField.addEventListener("input", () => storage.set("function", codeField.value));
  for (const id of ["run", "mark"]) element(id).addEventListener("click", () => (program.restartOwnMethod(id === "mark"), wake()));
  element("close").addEventListener("click", () => (element("editor").hidden = true));
}
