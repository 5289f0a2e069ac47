// Choosing, dropping and saving files. Those that come together go into one folder, so that a model finds its textures.
/** @type {File[]} */
let givenFiles = [];

/** @type {Worker | undefined} */
let reader;

// The last ones go, or a model that came without its "scene.bin" would be read with another's.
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
  const chooser = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  chooser.addEventListener("change", () => openFiles([...(chooser.files ?? [])]));
  chooser.click();
}

/** @type {(name: string, bytes: Uint8Array) => void} */
function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes.slice()]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * A second copy of the program reads the file in a worker, which a bad file can crash without harm.
 * @type {(module: WebAssembly.Module, path: string, asObject: boolean) => void}
 */
function readAhead(module, path, asObject) {
  stopReading();
  const worker = (reader = startWorker(element("runtime").textContent ?? "", element("reader").textContent ?? ""));
  /** @type {(results: [string, Uint8Array][], error: string) => void} */
  const finish = (results, error) => {
    stopReading();
    program.finishReading(results, error);
    wake();
  };
  worker.addEventListener("message", ({ data }) => {
    if (reader !== worker) return;
    "results" in data ? finish(data.results, data.error) : program.reportProgress(data.fraction, data.building);
  });
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    if (reader === worker) finish([], "");
  });
  worker.postMessage({ module, path, asObject, files: givenFiles });
}

function stopReading() {
  reader?.terminate();
  reader = undefined;
}

function listenForDrops() {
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
      () => (program.showError("The browser would not list that folder. Drop the files that are in it."), wake()),
    );
  });
}
