// Unpacks the program, and gives it the page.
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
    placeEditor,
    storage,
    startFunction: () => new OwnFunction(),
    /** @type {(path: string, asObject: boolean) => Promise<void>} */
    readAhead: (path, asObject) => readAhead(module, path, asObject),
    address: () => location.href.split("#")[0],
    /** @param {string} link */
    goTo(link) {
      try {
        history.pushState(null, "", link ? `#${link}` : location.href.split("#")[0]);
      } catch {
        return; // a sandboxed frame has no history of its own
      }
    },
    /** @param {string} title */
    setTitle: (title) => void (document.title = title),
    /** @param {string} news */
    announce: (news) => void (element("news").textContent = news),
    /** @param {string} shape */
    setPointer: (shape) => void (canvas.style.cursor = shape),
    /** @type {(across: number, down: number) => void} */
    setPixels: (width, height) => void Object.assign(canvas, { width, height }),
    /** @param {boolean} full */
    setFullScreen(full) {
      if (full === Boolean(document.fullscreenElement)) return;
      // Where that is refused, presenting still fills the page.
      (full ? document.documentElement.requestFullscreen?.() : document.exitFullscreen())?.catch(() => {});
    },
    /** @param {string} line */
    log: (line) => console.log(line),
  };
}

function keepForReload() {
  tabStorage.set(`state at ${location.pathname}`, `${location.hash}\n${program.stateForReload()}`);
}

// A link that is followed afresh shows what the link says. Not every browser tells a frame that it was reloaded.
function stateBeforeReload() {
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const [link, state = ""] = tabStorage.get(`state at ${location.pathname}`).split("\n");
  return link === location.hash && (visit?.type !== "navigate" || window !== top) ? state : "";
}

// What this browser lacks, in words for its user, or nothing.
function missingFeature() {
  if (typeof WebAssembly !== "object") return "it needs WebAssembly, which is switched off in this browser, as it is in Lockdown Mode.";
  if (typeof DecompressionStream !== "function" || !("Tag" in WebAssembly))
    return "this browser is too old. It needs Chrome or Edge 95, Firefox 113, Safari 16.4, or a later version.";
  return "";
}

function listenToPage() {
  /** @type {(target: EventTarget, type: string, action: (event: Event) => unknown) => void} */
  const on = (target, type, action) => target.addEventListener(type, (event) => (action(event), wake()));
  on(window, "popstate", () => program.followLink(location.hash.slice(1)));
  on(document, "fullscreenchange", () => document.fullscreenElement || program.leftFullScreen());
  on(window, "beforeunload", (event) => program.hasUnsavedWork() && event.preventDefault());
  // A phone may discard a hidden page without any other event.
  on(window, "pagehide", keepForReload);
  on(document, "visibilitychange", () => document.hidden && keepForReload());
  on(canvas, "webglcontextlost", (event) => {
    event.preventDefault(); // which asks for it back
    program.setGraphics(false);
    showMessage("The browser has taken the graphics away for a moment. Your work is kept.");
  });
  on(canvas, "webglcontextrestored", () => {
    showMessage("");
    program.setGraphics(true);
  });
}

async function startPickray() {
  if (missingFeature()) return fail(missingFeature());
  const compiling = compileProgram();
  const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false });
  if (!gl) return fail("it needs WebGL 2, which this browser lacks or has switched off. Turn on hardware acceleration, or try another browser.");
  const module = await compiling;
  program = await createPickray({
    page: pageFor(module),
    instantiateWasm: (imports, done) => WebAssembly.instantiate(module, imports).then(done),
  });
  const dark = matchMedia("(prefers-color-scheme: dark)");
  program.setSystemTheme(dark.matches);
  dark.addEventListener("change", () => (program.setSystemTheme(dark.matches), wake()));
  followSize();
  program.start(location.hash.slice(1), stateBeforeReload());
  if (hasFailed) return;
  // A finger that was never down is lifted, so that the first hints are already those for touch.
  if (matchMedia("(pointer: coarse)").matches) program.post("finger", 0, 0, -1, 0, 0);
  for (const listen of [listenToPage, listenToPointers, listenToKeys, listenForPastes, listenForFiles, listenToEditor]) listen();
  program.frame(performance.now());
  if (hasFailed) return;
  showMessage("");
  performance.mark("first frame");
}

startPickray().catch((error) => {
  const cause = String(error?.message ?? error);
  const isPolicy = /content.security.policy|CSP/i.test(cause);
  fail(isPolicy ? "this site's security policy forbids WebAssembly. Download the page's file, and open it in your browser." : cause);
});
