// Reads one file with a copy of the program that has its own memory, so that a bad file can crash it without harm.
// It runs in a worker, or in the page where workers are forbidden.
/**
 * @typedef {{module: WebAssembly.Module, path: string, asObject: boolean, files: File[]}} ReadingJob
 * @typedef {{results: [string, Uint8Array][], error: string}} ReadingOutcome
 * @type {(job: ReadingJob, report: (fraction: number, stage: string) => void) => Promise<ReadingOutcome>}
 */
async function readWithCopy({ module, path, asObject, files }, report) {
  /** @type {ReadingOutcome} */
  const outcome = { results: [], error: "" };
  const page = {
    report,
    /** @type {(key: string, bytes: Uint8Array) => void} */
    keep: (key, bytes) => void outcome.results.push([key, bytes.slice()]),
    /** @param {string} cause */
    fail: (cause) => void (outcome.error = cause),
  };
  try {
    const copy = await createPickray({
      page,
      instantiateWasm: (imports, done) => WebAssembly.instantiate(module, imports).then(done),
    });
    for (const file of files) {
      const bytes = await file.arrayBuffer().catch(() => undefined);
      if (bytes) copy.FS.writeFile(`/files/${file.name}`, new Uint8Array(bytes));
    }
    copy.readAhead(path, asObject);
  } catch {
    // The copy crashed. The page finds that its results are missing, and says so.
  }
  return outcome;
}

function serveAsReader() {
  addEventListener("message", async ({ data }) => {
    const outcome = await readWithCopy(data, (fraction, stage) => postMessage({ fraction, stage }));
    postMessage(outcome, { transfer: outcome.results.map(([, bytes]) => bytes.buffer) });
  });
}
