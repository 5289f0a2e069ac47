// Compares the page's start-up time with the Linux program's, and its frame time with a bare Dear ImGui
// frame. Usage: page.js SCREEN_FILE [OLDER_PAGE]
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { fromDisk, launchWithUsualCompositor, root } from "../../tests/web/browser.js";

/** @typedef {import("playwright-core").Page} Page */

let browser = await launchWithUsualCompositor();
const newPage = () => browser.newPage({ viewport: { width: 1280, height: 720 }, colorScheme: "dark" });

/** @type {(name: string, ours: () => Promise<number>, reference: () => Promise<number>) => Promise<void>} */
async function race(name, ours, reference) {
  /** @type {number[][]} */
  const rounds = [];
  for (let round = 0; round < 7; ++round) rounds.push([await ours(), await reference()]);
  const [a, b] = [0, 1].map((side) => rounds.map((times) => times[side]).sort((x, y) => x - y)[3]);
  console.log(`${name}: ${a.toFixed(1)} ms against ${b.toFixed(1)} ms, ratio ${(a / b).toFixed(2)}`);
}

// The time from requesting the page until it first shows something, with nothing cached. That is the text of a lesson if the
// address names one, and otherwise the first frame.
async function pageStart(address = fromDisk) {
  const page = await newPage();
  await sleep(1000); // until the browser has finished making the tab
  await page.addInitScript(() => {
    new PerformanceObserver((marks) => {
      if (marks.getEntriesByName("first text").length > 0) return console.log(performance.now());
      const gl = document.querySelector("canvas")?.getContext("webgl2");
      gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      console.log(performance.now());
    }).observe({ type: "mark" });
  });
  const [message] = await Promise.all([page.waitForEvent("console", (said) => said.type() === "log"), page.goto(address)]);
  await page.close();
  return Number(message.text());
}

// The time until a row of Xvfb's screen, which Xvfb keeps in a file, is no longer black.
async function nativeStart() {
  const screen = fs.openSync(process.argv[2], "r");
  const row = Buffer.alloc(4000);
  const isLit = () => fs.readSync(screen, row, 0, row.length, 2_000_000) > 0 && row.some((value) => value > 0 && value < 255);
  await sleep(1000);
  const start = performance.now();
  const app = spawn(path.join(root, "build/pickray"), ["--window-size", "1280x720"]);
  while (!isLit()) await sleep(2);
  const taken = performance.now() - start;
  app.kill();
  return taken;
}

// Times whole frames in the browser while the mouse circles over the objects. `draw` is a function's source.
/** @type {(page: Page, draw: string) => Promise<number>} */
async function frameTime(page, draw) {
  await page.bringToFront();
  return page.evaluate(`(async () => {
    const gl = document.querySelector("canvas").getContext("webgl2");
    let start = 0;
    for (let i = -5; i < 60; ++i) {
      if (i === 0) start = performance.now();
      (${draw})(await new Promise(requestAnimationFrame), 261 + 130 * Math.cos(0.105 * i), 247 + 43 * Math.sin(0.105 * i));
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    }
    return (performance.now() - start) / 60;
  })()`);
}

await race("The first frame, against the Linux program's", pageStart, nativeStart);
const olderPage = process.argv[3] ? pathToFileURL(process.argv[3]).href : fromDisk;
await race("A lesson's text, against the first frame", () => pageStart(`${fromDisk}#lesson=ndc:3`), () => pageStart(olderPage));

await browser.close();
browser = await launchWithUsualCompositor("--disable-frame-rate-limit", "--disable-gpu-vsync");
const app = await newPage();
await app.goto(fromDisk);
await app.waitForSelector("#message", { state: "hidden" });
const bare = await newPage();
await bare.setContent('<body style="margin: 0"><canvas id="canvas" width="1280" height="720"></canvas>');
await bare.addScriptTag({ path: path.join(root, "build-web/bare_frame.js") });
await bare.waitForFunction("Module.calledRun");
const pointing = () => frameTime(app, '(time, x, y) => (program.post("move", x, y, 0, 0, 0), program.frame(time))');
await race("A frame, against a bare Dear ImGui frame", pointing, () => frameTime(bare, "(time) => Module._bare_frame(time)"));
await browser.close();
