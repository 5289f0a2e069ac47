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

// Safari lets a page copy, choose a file, go full screen or raise the keyboard only from inside the user's own
// event. So the frames that answer a click or a key are drawn at once, and do not wait for the next animation frame.
function answerNow() {
  const mostFrames = 12;
  for (let i = 0; i < mostFrames && program.hasEvents(); ++i) program.frame(performance.now());
  program.frame(performance.now()); // some actions take effect one frame after they are asked for
  wake();
}
