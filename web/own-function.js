// The user's own method: a function that they type, run in a worker so that it cannot hang the page.
const firstCode = `function pickRay(q) {
  // This ray ignores the cursor. Fix that.
  const direction = subtract(q.target, q.eye);
  return { origin: q.eye, direction };
}
// Vectors are arrays, for add, subtract,
// scale(s, v), cross and normalize.
// In window units, from the top left:
//   q.cursor [x, y], q.window [w, h]
// In pixels, from the bottom left:
//   q.framebuffer [w, h], q.viewport [x, y, w, h]
// q.eye, q.target, q.up, q.near, q.far,
// q.fovYDegrees, q.orthoHeight (0 if perspective)
// q.view, q.projection: 16 numbers, by columns
`;
const codeField = /** @type {HTMLTextAreaElement} */ (element("code"));

// Without a worker, an endless loop would freeze the web page. So saved code runs there only after the user asks.
let mayRunInPage = false;

const timeLimitSeconds = 4; // for one answer
const mostOutputCharacters = 1 << 16; // so that a function that floods its output cannot use up the memory

class OwnFunction {
  output = "";
  ending = "";
  timer = 0;
  worker = this.start();

  async start() {
    const scripts = [element("answerer").textContent ?? "", codeField.value];
    const inWorker = await workersAreAllowed();
    if (!inWorker && !mayRunInPage) {
      this.end("could not be started in a worker, because this site's security policy forbids workers. " +
        "Press Run it to run it in the page itself, where an endless loop would freeze the page");
      return undefined;
    }
    const worker = inWorker ? startWorker(...scripts) : new FrameWorker(...scripts);
    worker.addEventListener("message", (event) => {
      clearTimeout(this.timer);
      this.output = (this.output + String(/** @type {MessageEvent} */ (event).data)).slice(0, mostOutputCharacters);
      wake();
    });
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(`stopped with "${/** @type {ErrorEvent} */ (event).message ?? "an error that the browser did not name"}"`);
    });
    return worker;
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
}

/** @type {(shown: boolean, x: number, y: number, width: number, height: number, scale: number, dark: boolean) => void} */
function placeEditor(shown, x, y, width, height, scale, dark) {
  const editor = element("editor");
  editor.hidden = !(shown && editorIsOpen);
  if (editor.hidden) return;
  const box = { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
  Object.assign(editor.style, box, { fontSize: `${13 * scale}px`, colorScheme: dark ? "dark" : "light" });
}

function listenToEditor() {
  codeField.defaultValue = storage.get("function") || firstCode;
  codeField.addEventListener("input", () => storage.set("function", codeField.value));
  for (const id of ["run", "mark", "close"]) {
    element(id).addEventListener("click", () => {
      const coversResults = element("editor").offsetWidth >= canvas.clientWidth;
      if (id === "close" || coversResults) editorIsOpen = false;
      element("editor").hidden = !editorIsOpen;
      mayRunInPage ||= id !== "close";
      if (id !== "close") program.restartOwnMethod(id === "mark");
      wake();
    });
  }
}
