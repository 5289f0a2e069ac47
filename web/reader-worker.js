// Reads one file with its own copy of the program, and sends back what was slow to make.
addEventListener("message", async ({ data }) => {
  /** @type {[string, Uint8Array][]} */
  const results = [];
  let error = "";
  const page = {
    /** @type {(fraction: number, building: boolean) => void} */
    report: (fraction, building) => postMessage({ fraction, building }),
    /** @type {(key: string, bytes: Uint8Array) => void} */
    keep: (key, bytes) => void results.push([key, bytes.slice()]),
    /** @param {string} cause */
    fail: (cause) => void (error = cause),
  };
  try {
    const copy = await createPickray({
      page,
      instantiateWasm: (imports, done) => WebAssembly.instantiate(/** @type {WebAssembly.Module} */ (data.module), imports).then(done),
    });
    for (const file of data.files) {
      const bytes = await file.arrayBuffer().catch(() => undefined);
      if (bytes) copy.FS.writeFile(`/files/${file.name}`, new Uint8Array(bytes));
    }
    copy.readAhead(data.path, data.asObject);
  } finally {
    postMessage({ results, error }, { transfer: results.map(([, bytes]) => bytes.buffer) });
  }
});
