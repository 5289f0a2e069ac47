// Unpacks and starts the WebAssembly program, and gives it the functions that it can call in the web page.
let hasFailed = false;

/** @param {string} cause */
function fail(cause) {
  hasFailed = true;
  showMessage(`pickray cannot run here: ${cause}`);
}

async function compileProgram() {
  const text = atob(element("program").textContent ?? "");
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) packed[i] = text.charCodeAt(i);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(unpacked, { headers: { "Content-Type": "application/wasm" } }));
}

/** @param {WebAssembly.Module} module */
function pageFor(module) {
  return {
    fail,
    copyText,
    askToPaste,
    chooseFiles,
    download,
    stopReading,
    showEditor,
    placeOverlay,
    showReport,
    setBookDocument,
    setBookContents,
    setBookTheme,
    showBook,
    hideBook,
    showNotice,
    /** @param {string} css */
    setBookStyle: (css) => void (element("book-style").textContent = css),
    prefersReducedMotion: () => matchMedia("(prefers-reduced-motion: reduce)").matches,
    storage,
    /** @param {string} part */
    startFunction: (part) => new OwnFunction(part),
    /** @type {(path: string, asObject: boolean) => Promise<void>} */
    readAhead: (path, asObject) => readAhead(module, path, asObject),
    address: () => location.href.split("#")[0],
    /** @param {string} link */
    goTo(link) {
      if (location.hash.slice(1) !== link) changeAddress("pushState", link);
    },
    /** @param {string} title */
    setTitle: (title) => void (document.title = appTitle = title),
    /** @param {string} news */
    announce: (news) => void (element("news").textContent = news),
    /** @param {string} name */
    announceFocus: (name) => void (element("focus-news").textContent = name),
    /** @param {string} shape */
    setPointer: (shape) => void (canvas.style.cursor = shape),
    /** @type {(across: number, down: number) => void} */
    setPixels: (width, height) => void Object.assign(canvas, { width, height }),
    /** @param {boolean} full */
    setFullScreen(full) {
      if (full === Boolean(document.fullscreenElement)) return;
      // It needs a click or a key. Where it is refused, presenting still fills the page.
      if (full && navigator.userActivation?.isActive === false) return;
      (full ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(() => {});
    },
    /** @param {string} line */
    log: (line) => console.log(line),
  };
}

function keepForReload() {
  tabStorage.set(`state at ${location.pathname}`, `${location.hash}\n${program.stateForReload()}`);
}

// The saved state is used after a reload, but not when a link is opened. Some browsers do not tell a frame that it was
// reloaded, so a frame always uses it.
function stateBeforeReload() {
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const [link, state = ""] = tabStorage.get(`state at ${location.pathname}`).split("\n");
  return link === location.hash && (visit?.type !== "navigate" || window !== top) ? state : "";
}

// A message that says what this browser lacks, or an empty string.
function missingFeature() {
  if (typeof WebAssembly !== "object") return "it needs WebAssembly, which is switched off in this browser, as it is in Lockdown Mode.";
  if (typeof DecompressionStream !== "function" || !("Tag" in WebAssembly))
    return "this browser is too old. It needs Chrome or Edge 95, Firefox 113, Safari 16.4, or a later version.";
  return "";
}

function listenToPage() {
  /** @type {(target: EventTarget, type: string, action: (event: Event) => unknown) => void} */
  const on = (target, type, action) =>
    target.addEventListener(type, (event) => {
      action(event);
      wake();
    });
  on(document, "fullscreenchange", () => {
    if (!document.fullscreenElement) program.leftFullScreen();
  });
  on(window, "beforeunload", (event) => {
    if (program.hasUnsavedWork()) event.preventDefault();
  });
  // A phone may discard a hidden page without any other event.
  on(window, "pagehide", keepForReload);
  on(document, "visibilitychange", () => {
    if (document.hidden) keepForReload();
  });
  on(canvas, "webglcontextlost", (event) => {
    event.preventDefault(); // this asks the browser to restore the context
    program.setGraphics(false);
    if (!isReading()) showMessage("The browser has reset the graphics (the WebGL context was lost). Your work is kept.");
  });
  on(canvas, "webglcontextrestored", () => {
    showMessage("");
    program.setGraphics(true);
    redrawBook();
  });
}

async function startPickray() {
  if (missingFeature()) return fail(missingFeature());
  const compiling = compileProgram();
  hasGraphics = Boolean(canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false }));
  const module = await compiling;
  program = await createPickray({
    page: pageFor(module),
    instantiateWasm: (imports, done) => WebAssembly.instantiate(module, imports).then(done),
  });
  const dark = matchMedia("(prefers-color-scheme: dark)");
  program.setSystemTheme(dark.matches);
  dark.addEventListener("change", () => {
    program.setSystemTheme(dark.matches);
    wake();
  });
  history.scrollRestoration = "manual"; // the address names the section to go back to
  addEventListener("popstate", () => {
    program.followLink(location.hash.slice(1));
    wake();
  });
  listenToBook();
  // The book needs no graphics, so its text is shown before the app is started.
  if (program.openBook(location.hash.slice(1), !hasGraphics)) {
    showMessage("");
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    performance.mark("first text");
  }
  if (!hasGraphics) {
    hasShownFirstFrame = true;
    return showNotice("You can read the course here. The rest of pickray needs WebGL 2, which this browser lacks or has switched off.");
  }
  followSize();
  program.start(location.hash.slice(1), stateBeforeReload());
  if (hasFailed) return;
  // On a touch screen, show the hints for touch from the first frame.
  if (matchMedia("(pointer: coarse)").matches) program.expectTouch();
  for (const listen of [listenToPage, listenToPointers, listenToKeys, listenForPastes, listenForFiles, listenToOverlays, listenToEditor]) listen();
  program.frame(performance.now());
  if (hasFailed) return;
  showMessage("");
  performance.mark("first frame");
  await Promise.resolve(); // the book finishes opening first
  hasShownFirstFrame = true;
  if (!isReading()) updateStepsSoon();
}

startPickray().catch((error) => {
  const cause = String(error?.message ?? error);
  const isPolicy = /content.security.policy|CSP/i.test(cause);
  fail(isPolicy ? "this site's security policy forbids WebAssembly. Download the page's file, and open it in your browser." : cause);
});
