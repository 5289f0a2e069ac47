// Choosing, dropping and saving files. Files that arrive together share a folder, so that a model finds its textures.
/** @type {File[]} */
let givenFiles = [];

/** @type {{worker?: Worker} | undefined} The read that is under way. */
let reading;
let toldOfNoWorkers = false;

// This element stays in the document, because iOS Safari may discard a detached one before the user has chosen.
const chooser = /** @type {HTMLInputElement} */ (element("chooser"));

// The previous files are deleted first. Otherwise a model that came without its "scene.bin" would use another model's.
/** @param {File[]} files */
async function openFiles(files) {
  try {
    const contents = await Promise.all(files.map((file) => file.arrayBuffer()));
    if (files.length === 0) return;
    for (const name of new Set(givenFiles.map((file) => file.name))) program.FS.unlink(`/files/${name}`);
    givenFiles = files;
    files.forEach((file, i) => program.FS.writeFile(`/files/${file.name}`, new Uint8Array(contents[i])));
    program.openFiles(files.map((file) => file.name).join("/"));
  } catch (error) {
    program.showError(`${files[0].name}: the browser could not read it, or a file that came with it: ${error}`);
  }
  wake();
}

/** @type {(entry: FileSystemEntry) => Promise<File[]>} */
async function filesUnder(entry) {
  if (entry.isFile) return [await new Promise((done, failed) => /** @type {FileSystemFileEntry} */ (entry).file(done, failed))];
  const listing = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {File[]} */
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((done, failed) => listing.readEntries(done, failed));
    if (some.length === 0) return files;
    for (const inner of some) if (!inner.name.startsWith(".")) files.push(...(await filesUnder(inner)));
  }
}

function chooseFiles() {
  if (navigator.userActivation?.isActive === false)
    return program.showError("The browser would not open its file chooser. Try again, or drop the files on the page.");
  chooser.value = ""; // otherwise, choosing the same file again would fire no event
  chooser.click();
}

// A sandbox without allow-downloads blocks downloads silently. A frame can inspect its sandbox only if it has the same
// origin as its parent.
function downloadPermission() {
  if (window === top) return window.origin !== "null" || location.protocol === "file:" ? "allowed" : "unknown";
  const frame = /** @type {HTMLIFrameElement | null} */ (frameElement);
  if (frame?.hasAttribute("sandbox") && !frame.sandbox.contains("allow-downloads")) return "forbidden";
  return frame && parent === top ? "allowed" : "unknown";
}

/** @type {(name: string, bytes: Uint8Array) => string} */
function download(name, bytes) {
  const permission = downloadPermission();
  if (permission === "forbidden") return permission;
  const href = URL.createObjectURL(new Blob([bytes.slice()]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return permission;
}

/** @type {(job: ReadingJob, thisRead: {worker?: Worker}) => Promise<ReadingOutcome>} */
function readInWorker(job, thisRead) {
  const worker = startWorker(element("runtime").textContent ?? "", element("reader").textContent ?? "", "serveAsReader();");
  thisRead.worker = worker;
  worker.postMessage(job);
  return new Promise((finish) => {
    worker.addEventListener("message", ({ data }) => {
      if ("results" in data) return finish(data);
      if (reading === thisRead) program.reportProgress(data.fraction, data.stage);
    });
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      finish({ results: [], error: "" });
    });
  });
}

/** @type {(job: ReadingJob) => Promise<ReadingOutcome>} */
async function readInPage(job) {
  if (!toldOfNoWorkers)
    program.showWarning("This site's security policy forbids workers, so pickray will not respond while it reads a large one.");
  toldOfNoWorkers = true;
  wake();
  await new Promise((drawn) => setTimeout(drawn, 100)); // so that the warning is on the screen during the pause
  return readWithCopy(job, () => {});
}

/** @type {(module: WebAssembly.Module, path: string, asObject: boolean) => Promise<void>} */
async function readAhead(module, path, asObject) {
  stopReading();
  const thisRead = (reading = {});
  const job = { module, path, asObject, files: givenFiles };
  const inWorker = await workersAreAllowed();
  if (reading !== thisRead) return;
  const { results, error } = await (inWorker ? readInWorker(job, thisRead) : readInPage(job));
  if (reading !== thisRead) return;
  stopReading();
  program.finishReading(results, error);
  wake();
}

function stopReading() {
  reading?.worker?.terminate();
  reading = undefined;
}

function listenForFiles() {
  chooser.addEventListener("change", () => openFiles([...(chooser.files ?? [])]));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    const dropped = [...event.dataTransfer.items].filter((item) => item.kind === "file").map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesUnder(entry) : [/** @type {File} */ (item.getAsFile())];
    });
    Promise.all(dropped).then(
      (files) => openFiles(files.flat()),
      () => {
        program.showError("The browser would not list that folder. Drop the files that are in it.");
        wake();
      },
    );
  });
}
