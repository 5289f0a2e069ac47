// What the other scripts share.
const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const canvas = /** @type {HTMLCanvasElement} */ (element("canvas"));
const keys = /** @type {HTMLTextAreaElement} */ (element("keys"));

/** @type {Program} */
let program;

/** @param {string} text It covers the page. An empty one uncovers it. */
function showMessage(text) {
  element("message").textContent = text;
  element("message").hidden = text === "";
}

/** @param {...string} scripts */
function startWorker(...scripts) {
  const address = URL.createObjectURL(new Blob([scripts.join("\n")], { type: "text/javascript" }));
  const worker = new Worker(address);
  worker.addEventListener("message", () => URL.revokeObjectURL(address), { once: true });
  return worker;
}

// Storage is refused in some frames and private windows. All still works, but is not remembered.
const storage = {
  /** @param {string} name */
  get(name) {
    try {
      return localStorage.getItem(`pickray ${name}`) ?? "";
    } catch {
      return "";
    }
  },
  /** @type {(name: string, text: string) => boolean} */
  set(name, text) {
    try {
      localStorage.setItem(`pickray ${name}`, text);
      return true;
    } catch {
      return false;
    }
  },
};

/** @param {MouseEvent | KeyboardEvent} event */
const modifiersOf = (event) => +event.shiftKey | (+(event.ctrlKey || event.metaKey) << 1) | (+event.altKey << 2);

let frameAsked = false;

// Frames come only while the app asks for them, so a page that is left alone does nothing.
function wake() {
  if (frameAsked) return;
  frameAsked = true;
  requestAnimationFrame((time) => {
    frameAsked = false;
    const wait = program.frame(time);
    if (wait === 0) wake();
    if (wait > 0) setTimeout(wake, wait);
  });
}
