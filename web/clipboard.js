// Copying and pasting. The program is told whether a copy really happened.
/**
 * Copies with the older execCommand API. During a user's click or key press it works even in a frame or on a site without HTTPS.
 * @param {string} text
 */
function copyByCommand(text) {
  let copied = false;
  const supply = (/** @type {ClipboardEvent} */ event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    copied = Boolean(event.clipboardData);
  };
  keys.select(); // Safari copies only while something is selected
  document.addEventListener("copy", supply);
  const allowed = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  keys.setSelectionRange(keys.value.length, keys.value.length);
  return allowed && copied;
}

/** @param {string} text */
async function tryToCopy(text) {
  // Both attempts start before any await, because the browser allows copying only during the user's click or key press.
  const attempt = copyByCommand(text) || navigator.clipboard?.writeText?.(text).then(() => true, () => false);
  return Boolean(await attempt);
}

/** @param {string} text */
async function copyText(text) {
  program.finishCopy(await tryToCopy(text));
  wake();
}

/** @param {string} text */
function paste(text) {
  program.paste(text);
  wake();
}

// With no text, the program tells the user to press Ctrl+V, which every browser allows.
function askToPaste() {
  (navigator.clipboard?.readText?.() ?? Promise.reject()).then(paste, () => paste(""));
}

function listenForPastes() {
  addEventListener("paste", (event) => {
    if (!canvasHasKeyboard()) return;
    event.preventDefault();
    paste(event.clipboardData?.getData("text/plain") ?? "");
  });
}
