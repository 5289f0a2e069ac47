// Passes mouse and touch events, and the canvas's size, to the program.
/** @type {(kind: string, event: MouseEvent, code?: number, action?: number) => void} */
function postAt(kind, event, code = 0, action = 0) {
  const box = canvas.getBoundingClientRect();
  const x = ((event.clientX - box.left) * canvas.clientWidth) / box.width;
  const y = ((event.clientY - box.top) * canvas.clientHeight) / box.height;
  program.post(kind, x, y, code, action, modifiersOf(event));
  wake();
}

/** @param {MouseEvent} event */
function isOverCanvas(event) {
  return document.elementFromPoint(event.clientX, event.clientY) === canvas;
}

function offerKeyboard() {
  answerNow();
  program.frame(performance.now()); // a field asks for text one frame after it has taken the focus
  keys.inputMode = program.wantsText() ? "text" : "none";
  keys.blur();
  if (program.wantsText()) keys.focus({ preventScroll: true });
}

function listenToPointers() {
  let buttons = 0;
  // A second button's press arrives as a move event, so presses are found by comparing `buttons` with its last value.
  // The browser and GLFW both number the buttons left, right, middle.
  const followMouse = (/** @type {PointerEvent} */ event) => {
    postAt("move", event);
    for (const button of [0, 1, 2]) {
      const wasDown = (buttons >> button) & 1;
      const isDown = (event.buttons >> button) & 1;
      if (isDown !== wasDown) postAt("button", event, button, isDown ? glfwAction.press : glfwAction.release);
    }
    buttons = event.buttons;
  };
  const follow = (/** @type {number} */ action) => (/** @type {PointerEvent} */ event) =>
    event.pointerType === "touch" ? postAt("finger", event, event.pointerId, action) : followMouse(event);

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    if (event.pointerType !== "touch") keys.focus({ preventScroll: true });
    follow(glfwAction.press)(event);
  });
  canvas.addEventListener("pointermove", follow(glfwAction.repeat));
  canvas.addEventListener("pointerup", (event) => {
    follow(glfwAction.release)(event);
    if (event.pointerType !== "touch") answerNow(); // a finger's event is answered in touchend
  });
  canvas.addEventListener("pointercancel", follow(glfwAction.release));
  canvas.addEventListener("touchend", (event) => {
    if (event.cancelable) event.preventDefault();
    if (event.touches.length === 0) offerKeyboard();
  });
  // WebKit says that the mouse has left whenever its capture ends, even though it is still over the canvas.
  let captureJustEnded = false;
  canvas.addEventListener("lostpointercapture", () => (captureJustEnded = true));
  canvas.addEventListener("pointermove", () => (captureJustEnded = false));
  canvas.addEventListener("pointerleave", (event) => {
    const isFalseAlarm = captureJustEnded && isOverCanvas(event);
    captureJustEnded = false;
    if (event.pointerType !== "touch" && !isFalseAlarm) postAt("leave", event);
  });
  canvas.addEventListener("mousedown", (event) => event.button < 3 && event.preventDefault());
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("wheel", (event) => {
    // Ctrl and the wheel zoom the page. In a frame, the wheel scrolls the page around it until this one is clicked.
    if (event.ctrlKey || (window !== top && !document.hasFocus())) return;
    event.preventDefault();
    const notch = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 100 : 3; // one notch is usually 100 pixels or 3 lines
    program.post("scroll", -event.deltaX / notch, -event.deltaY / notch, 0, 0, 0);
    wake();
  }, { passive: false });
}

// Keeps one canvas pixel equal to one screen pixel, at any zoom.
function followSize() {
  /** @param {ResizeObserverSize} [exact] */
  const measure = (exact) => {
    const { clientWidth, clientHeight } = canvas;
    const across = Math.round(clientWidth * devicePixelRatio);
    const down = Math.round(clientHeight * devicePixelRatio);
    const agrees = exact && Math.abs(exact.inlineSize - across) <= 2;
    program.resize(clientWidth, clientHeight, agrees ? exact.inlineSize : across, agrees ? exact.blockSize : down, devicePixelRatio);
    wake();
  };
  const observer = new ResizeObserver(([entry]) => measure(entry.devicePixelContentBoxSize?.[0]));
  observer.observe(canvas, "devicePixelContentBoxSize" in ResizeObserverEntry.prototype ? { box: "device-pixel-content-box" } : {});
  const watchPixelRatio = () => {
    measure();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, { once: true });
  };
  watchPixelRatio();
  // Some phones draw their keyboard over the web page, where it would hide the field that is being typed in.
  const visible = window.visualViewport;
  visible?.addEventListener("resize", () => {
    document.body.style.height = keys.inputMode === "text" && visible.scale === 1 ? `${visible.height}px` : "";
  });
}
