// Elements and helpers that the other scripts share.
const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const canvas = /** @type {HTMLCanvasElement} */ (element("canvas"));
const keys = /** @type {HTMLTextAreaElement} */ (element("keys"));

/** @type {Program} */
let program;
let hasGraphics = false; // true if the browser gave a WebGL 2 context
let hasShownFirstFrame = false;
let appTitle = document.title;

// True while the keys and pastes are for the canvas, and not for the book or a real text field.
function canvasHasKeyboard() {
  return !isReading() && [keys, document.body, null].includes(/** @type {HTMLElement | null} */ (document.activeElement));
}

/** @type {(how: "pushState" | "replaceState", link: string) => void} */
function changeAddress(how, link) {
  try {
    history[how](null, "", link ? `#${link}` : location.href.split("#")[0]);
  } catch {
    return; // a sandboxed frame has no history of its own
  }
}

/** @param {string} text A message that covers the whole web page. An empty string hides it. */
function showMessage(text) {
  element("message").textContent = text;
  element("message").hidden = text === "";
}

/**
 * Storage is refused in some frames and private windows. Everything still works there, but is not remembered.
 * @param {() => Storage} open
 */
const guardedStorage = (open) => ({
  /** @param {string} name */
  get(name) {
    try {
      return open().getItem(`pickray ${name}`) ?? "";
    } catch {
      return "";
    }
  },
  /** @type {(name: string, text: string) => boolean} */
  set(name, text) {
    try {
      open().setItem(`pickray ${name}`, text);
      return true;
    } catch {
      return false;
    }
  },
});
const storage = guardedStorage(() => localStorage);
const tabStorage = guardedStorage(() => sessionStorage);

// The program takes input in GLFW's terms. These are the values of GLFW_RELEASE, GLFW_PRESS and GLFW_REPEAT.
const glfwAction = { release: 0, press: 1, repeat: 2 };
const glfwModifier = { shift: 1, control: 2, alt: 4 };

/** @param {MouseEvent | KeyboardEvent} event */
function modifiersOf(event) {
  let modifiers = 0;
  if (event.shiftKey) modifiers |= glfwModifier.shift;
  if (event.ctrlKey || event.metaKey) modifiers |= glfwModifier.control;
  if (event.altKey) modifiers |= glfwModifier.alt;
  return modifiers;
}

let frameAsked = false;

// Requests a frame. Frames are drawn only while the app needs them, so an idle web page uses no CPU.
function wake() {
  if (frameAsked) return;
  frameAsked = true;
  requestAnimationFrame((time) => {
    frameAsked = false;
    const wait = program.frame(time);
    if (wait === 0) wake();
    if (wait > 0) setTimeout(wake, wait);
    if (wait !== 0 && hasGraphics && hasShownFirstFrame && !isReading()) updateStepsSoon();
  });
}

// Safari allows copying, choosing a file, going full screen and showing the keyboard only during a user's click or key
// press. So the frames that handle one are drawn at once, without waiting for the next animation frame.
function answerNow() {
  const mostFrames = 12; // more than any one click or key needs, but never an endless loop
  for (let i = 0; i < mostFrames && program.hasEvents(); ++i) program.frame(performance.now());
  program.frame(performance.now()); // some actions take effect one frame after they are asked for
  wake();
}
