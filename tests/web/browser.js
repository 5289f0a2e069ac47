// Opens dist/pickray.html in Chromium, and gives tests a person's hands.
// @ts-nocheck
/* global hasShownFirstFrame */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "../..");
export const pageFile = path.join(root, "dist/pickray.html");
export const fromDisk = pathToFileURL(pageFile).href;

// With no GPU, the tests run faster if only WebGL is emulated, and the page is put together by plain software.
export const launch = (...flags) => launchWithUsualCompositor("--disable-gpu-compositing", ...flags);

export function launchWithUsualCompositor(...flags) {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", ...flags],
  });
}

// A static host on this computer. `pages` maps a path to its text.
export async function serve(pages = {}, headers = {}) {
  const server = http.createServer((request, response) => {
    const body = request.url === "/pickray.html" ? fs.readFileSync(pageFile) : pages[request.url];
    response.writeHead(body ? 200 : 404, { "Content-Type": "text/html", ...headers }).end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  server.unref();
  return `http://127.0.0.1:${server.address().port}`;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "pickray-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

export function scratchFile(name, bytes) {
  fs.writeFileSync(path.join(scratch, name), bytes);
  return path.join(scratch, name);
}

// What the Linux program prints.
export const native = (...words) => execFileSync(path.join(root, "build/pickray"), words, { encoding: "utf8", maxBuffer: 1 << 28 });

// Runs in the page before its own scripts, and counts the frames that it asks for.
function countFrames() {
  const ask = requestAnimationFrame;
  window.frameCount = { asked: 0, waiting: 0 };
  window.requestAnimationFrame = (draw) => {
    ++window.frameCount.asked;
    ++window.frameCount.waiting;
    return ask((time) => (--window.frameCount.waiting, draw(time)));
  };
}

export class Tab {
  traces = [];
  problems = [];
  dialogs = [];

  static async open(browser, address, settings = {}) {
    const tab = new Tab();
    tab.context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      colorScheme: "dark",
      permissions: ["clipboard-read", "clipboard-write"],
      ...settings,
    });
    await tab.context.addInitScript(countFrames);
    tab.page = await tab.context.newPage();
    tab.frame = tab.page;
    tab.page.on("console", (message) => {
      if (message.type() === "log") tab.traces.push(JSON.parse(message.text()));
      // Chromium remarks on the speed of any read from WebGL.
      else if (!message.text().includes("GPU stall")) tab.problems.push(message.text());
    });
    tab.page.on("pageerror", (error) => tab.problems.push(error.stack ?? error.message));
    tab.page.on("request", (request) => request.isNavigationRequest() || /^(blob|data):/.test(request.url()) || tab.problems.push(`asked for ${request.url()}`));
    tab.page.on("filechooser", (chooser) => chooser.setFiles(tab.toChoose));
    tab.page.on("dialog", (dialog) => (tab.dialogs.push(dialog.type()), dialog.accept()));
    if (address) await tab.go(address);
    return tab;
  }

  get trace() {
    return this.traces.at(-1);
  }

  async go(address) {
    await this.page.goto(address);
    await this.started();
  }
  async started() {
    await this.frame.waitForSelector("#message", { state: "hidden", timeout: 60_000 });
    await this.frame.waitForFunction(() => hasShownFirstFrame, undefined, { polling: 20, timeout: 60_000 });
    await this.settle();
  }
  async settle() {
    await this.page.waitForTimeout(20);
    await this.frame.waitForFunction(() => window.frameCount.waiting === 0, undefined, { polling: 20, timeout: 60_000 });
  }
  async until(what, holds) {
    for (const end = Date.now() + 60_000; !(await holds()); await this.page.waitForTimeout(50)) assert.ok(Date.now() < end, `never saw ${what}`);
  }

  // What the page tells a screen reader.
  news() {
    return this.frame.textContent("#news");
  }
  async hears(words) {
    await this.until(words, async () => (await this.news()).includes(words));
    await this.settle();
  }
  // A page of the book, such as "ndc.two-rulers".
  section(id) {
    return this.frame.locator(`[id="${id}"]`);
  }
  async feedbackIs(id, words) {
    await this.until(words, async () => (await this.section(id).locator(".outcome").textContent()).includes(words));
  }
  get link() {
    return new URL(this.page.url()).hash.slice(1);
  }

  async point(x, y) {
    await this.page.mouse.move(x, y);
    await this.settle();
  }
  async click(x, y) {
    await this.point(x, y);
    await this.page.mouse.down();
    await this.page.mouse.up();
    await this.settle();
  }
  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settle();
    }
  }
  // Each step is where all the fingers are.
  async touch(...steps) {
    this.session ??= await this.context.newCDPSession(this.page);
    for (const [i, step] of [...steps, []].entries()) {
      const type = i === 0 ? "touchStart" : step.length > 0 ? "touchMove" : "touchEnd";
      await this.session.send("Input.dispatchTouchEvent", { type, touchPoints: step.map(([x, y], id) => ({ x, y, id })) });
      await this.settle();
    }
  }
  clipboard() {
    return this.frame.evaluate(() => navigator.clipboard.readText());
  }
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
  }
  async choose(...files) {
    this.toChoose = files;
    await this.page.keyboard.press("b");
  }
  async drop(...files) {
    this.session ??= await this.context.newCDPSession(this.page);
    for (const type of ["dragEnter", "dragOver", "drop"])
      await this.session.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data: { items: [], files, dragOperationsMask: 1 } });
  }

  async close() {
    await this.context.close();
    assert.deepEqual(this.problems, []);
  }
}

export function assertNear(got, wanted, tolerance, what) {
  assert.ok(Math.hypot(...wanted.map((value, i) => value - got[i])) <= tolerance, `${what}: ${got} is not ${wanted}`);
}

export const dataFile = (...names) => path.join(root, "tests/data", ...names);
export const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
export const sceneData = (scene) => `scene-data=${Buffer.from(JSON.stringify(scene)).toString("base64url")}`;
export const phone = { viewport: { width: 390, height: 750 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
