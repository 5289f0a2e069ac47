// Starts web workers, so that slow or endless work cannot freeze the web page. A site's security policy may forbid
// them.
/** @param {...string} scripts */
function startWorker(...scripts) {
  const address = URL.createObjectURL(new Blob([scripts.join("\n")], { type: "text/javascript" }));
  const worker = new Worker(address);
  worker.addEventListener("message", () => URL.revokeObjectURL(address), { once: true });
  return worker;
}

/** @type {Promise<boolean> | undefined} */
let workerTrial;

// Some browsers refuse by throwing, and others by an error event, so the only way to know is to try one.
function workersAreAllowed() {
  return (workerTrial ??= new Promise((answer) => {
    const worker = startWorker("postMessage(0); close();");
    worker.addEventListener("message", () => answer(true));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      answer(false);
    });
  }).catch(() => false));
}

// This runs inside the frame below, and makes it look like a worker to the scripts that it is sent.
function actAsWorker() {
  window.postMessage = (/** @type {unknown} */ data) => parent.postMessage({ data }, "*");
  addEventListener("error", (event) => {
    event.preventDefault();
    parent.postMessage({ error: event.message, line: event.lineno }, "*");
  });
  addEventListener("message", ({ data }) => {
    document.documentElement.append(Object.assign(document.createElement("script"), { textContent: data }));
  }, { once: true });
}

// Stands in for a worker where those are forbidden. The sandbox keeps its script away from the page and the
// site, but it may share the page's thread, so an endless loop in it cannot be stopped.
class FrameWorker extends EventTarget {
  frame = document.createElement("iframe");
  stopped = new AbortController();

  /** @param {...string} scripts */
  constructor(...scripts) {
    super();
    this.frame.hidden = true;
    this.frame.sandbox.add("allow-scripts");
    this.frame.srcdoc = `<script>(${actAsWorker})()</${"script"}>`;
    this.loaded = new Promise((done) => this.frame.addEventListener("load", done));
    addEventListener("message", ({ source, data }) => {
      if (source !== this.frame.contentWindow) return;
      this.dispatchEvent("error" in data ? new ErrorEvent("error", { message: data.error, lineno: data.line }) : new MessageEvent("message", data));
    }, { signal: this.stopped.signal });
    document.body.append(this.frame);
    this.postMessage(scripts.join("\n"));
  }

  /** @param {string} message */
  postMessage(message) {
    this.loaded.then(() => this.frame.contentWindow?.postMessage(message, "*"));
  }

  terminate() {
    this.stopped.abort();
    this.frame.remove();
  }
}
