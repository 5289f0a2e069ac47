// Keys and typed text. A hidden text field receives them, so that accents and on-screen keyboards work.
const filler = " "; // a phone reports Backspace only if there is something to delete

// Who handles a key: see KeyUse in src/app/web/browser_keys.hpp.
const keyUse = { browsers: 0, ours: 1, oursAndTypesNothing: 2 };

/** @type {(place: string, letter: string, action: number, modifiers: number) => number} */
function postKey(place, letter, action, modifiers) {
  wake();
  return program.postKey(place, letter, action, modifiers);
}

/** @param {string} place */
function tapKey(place) {
  for (const action of [glfwAction.press, glfwAction.release]) postKey(place, "", action, 0);
}

function listenToKeys() {
  /** @type {Set<string>} */
  const held = new Set();
  const releaseAll = () => {
    for (const place of held) postKey(place, "", glfwAction.release, 0);
    held.clear();
  };
  addEventListener("keydown", (event) => {
    if (!canvasHasKeyboard() || event.isComposing) return;
    keys.focus({ preventScroll: true });
    const modifiers = event.getModifierState("AltGraph") ? +event.shiftKey : modifiersOf(event);
    const use = postKey(event.code, event.key, event.repeat ? glfwAction.repeat : glfwAction.press, modifiers);
    if (use === keyUse.browsers) return;
    held.add(event.code);
    if (use !== keyUse.oursAndTypesNothing) return; // it is left to reach the field, which reports its text
    event.preventDefault();
    if (!event.repeat) answerNow();
  });
  addEventListener("keyup", (event) => {
    if (held.delete(event.code)) postKey(event.code, event.key, glfwAction.release, modifiersOf(event));
    if (event.key === "Meta") releaseAll(); // macOS reports no other release while Command is down
  });
  addEventListener("blur", releaseAll);

  let seen = (keys.value = filler);
  const takeText = (/** @type {boolean} */ finished) => {
    let same = 0;
    while (same < seen.length && seen[same] === keys.value[same]) ++same;
    for (let i = same; i < seen.length; ++i) tapKey("Backspace");
    for (const character of keys.value.slice(same)) {
      if (character === "\n") tapKey("Enter");
      else program.post("character", 0, 0, character.codePointAt(0) ?? 0, 0, 0);
    }
    if (finished) keys.value = filler;
    seen = keys.value;
    wake();
  };
  keys.addEventListener("input", (event) => takeText(!(event instanceof InputEvent && event.isComposing)));
  keys.addEventListener("compositionend", () => takeText(true));
}
