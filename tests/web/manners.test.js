// It behaves as a page should.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { Tab, dataFile, fromDisk, launch, pageFile, root, serve } from "./browser.js";

const browser = await launch();
after(() => browser.close());

test("it is at most 2.5 MB gzipped", () => {
  assert.ok(gzipSync(fs.readFileSync(pageFile)).length <= 2.5e6);
});

test("it follows the system's theme, and is idle when left alone", async () => {
  const tab = await Tab.open(browser, fromDisk);
  const picture = () => tab.page.screenshot();
  const dark = await picture();
  await tab.page.emulateMedia({ colorScheme: "light" });
  await tab.until("the light theme", async () => !dark.equals(await picture()));
  await tab.press("t");
  await tab.until("the dark theme", async () => dark.equals(await picture()));
  const frames = () => tab.page.evaluate(() => window.frameCount.asked);
  const before = await frames();
  await tab.page.waitForTimeout(1000);
  assert.equal(await frames(), before);
  await tab.close();
});

test("the browser keeps its keys, and M presents on the full screen", async () => {
  const tab = await Tab.open(browser, fromDisk);
  await tab.page.evaluate(() => addEventListener("keydown", (event) => event.defaultPrevented && event.key !== "Shift" && (window.taken ??= []).push(event.code)));
  await tab.press("F1", "F5", "F11", "F12", "Shift+Tab", "Control+o", "Control+s", "Control+Equal", "Control+l", "Alt+ArrowLeft", "PageUp");
  assert.deepEqual(await tab.page.evaluate(() => window.taken), ["PageUp"]);
  const isFull = () => tab.page.evaluate(() => Boolean(document.fullscreenElement));
  await tab.press("m");
  await tab.until("the full screen", isFull);
  await tab.press("m");
  await tab.until("the window", async () => !(await isFull()));
  await tab.close();
});

test("shortcuts follow the letter on the key, on AZERTY and Dvorak too", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`);
  const session = await tab.context.newCDPSession(tab.page);
  const strike = async (code, key, control = false) => {
    for (const type of ["keyDown", "keyUp"])
      await session.send("Input.dispatchKeyEvent", { type, code, key, text: type === "keyDown" && !control ? key : undefined, modifiers: control ? 2 : 0 });
    await tab.settle();
  };
  const isFull = () => tab.page.evaluate(() => Boolean(document.fullscreenElement));
  await tab.click(390, 187);
  await tab.press("Delete");
  assert.deepEqual(tab.trace.hits, []);
  await strike("Slash", "z", true);
  assert.equal(tab.trace.hits[0].object, "ball");
  assert.equal((await tab.download(() => strike("Period", "v"))).name, "scene.json");
  await strike("KeyM", "?");
  assert.equal(await isFull(), false);
  await tab.press("Escape"); // Help
  await strike("Semicolon", "m");
  await tab.until("the full screen", isFull);
  await tab.close();
});

test("a reload keeps the report and Explore's settings, and a new visit does not", async () => {
  const address = `${await serve()}/pickray.html#log=console`;
  const tab = await Tab.open(browser, address);
  await tab.press("3");
  await tab.click(170, 17); // Fix my ray
  await tab.drop(path.join(root, "assets/example-report.txt"));
  await tab.hears("window-for-viewport");
  await tab.page.reload();
  await tab.started();
  await tab.hears("window-for-viewport");
  await tab.click(40, 17); // Explore
  assert.equal(tab.trace.method, "unproject");
  await tab.page.goto("about:blank");
  await tab.go(address);
  assert.equal(tab.trace.method, "near-plane");
  await tab.close();
});

test("the steps are copied, and a report is pasted by key or by button", async () => {
  const tab = await Tab.open(browser, `${await serve()}/pickray.html`);
  await tab.point(390, 187);
  await tab.press("Control+c");
  assert.match(await tab.clipboard(), /ball/);
  const copy = (text) => tab.page.evaluate((words) => navigator.clipboard.writeText(words), text);
  await tab.click(170, 17); // Fix my ray
  await copy(fs.readFileSync(path.join(root, "assets/example-report.txt"), "utf8"));
  await tab.press("Control+v");
  await tab.hears("window-for-viewport");
  await copy("cursor 1 2");
  await tab.click(40, 146); // Paste
  await tab.hears("the report needs");
  await tab.close();
});

test("a lost context loses no work", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`);
  await tab.click(390, 187);
  await tab.press("Delete", "5");
  await tab.point(125, 327);
  const before = await tab.page.screenshot();
  const loser = await tab.page.evaluateHandle(() => document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context"));
  await loser.evaluate((extension) => extension.loseContext());
  await tab.page.getByText("Your work is kept").first().waitFor();
  await loser.evaluate((extension) => extension.restoreContext());
  await tab.started();
  await tab.until("the same picture", async () => before.equals(await tab.page.screenshot()));
  await tab.point(390, 187);
  assert.deepEqual(tab.trace.hits, []);
  await tab.page.reload();
  assert.deepEqual(tab.dialogs, ["beforeunload"]);
  tab.problems = tab.problems.filter((problem) => !problem.includes("CONTEXT_LOST_WEBGL"));
  await tab.close();
});

test("it can be embedded, even in a sandbox", async () => {
  const frame = '<body style="margin: 50px"><iframe sandbox="allow-scripts" width="1000" height="600" style="border: 0" src="pickray.html#log=console"></iframe>';
  const tab = await Tab.open(browser);
  await tab.page.goto(`${await serve({ "/course.html": `<link rel="icon" href="data:,">${frame}` })}/course.html`);
  [, tab.frame] = tab.page.frames();
  await tab.started();
  await tab.click(250, 250);
  assert.deepEqual(tab.trace.cursor, [200, 200]);
  await tab.press("PageDown");
  await tab.frame.getByRole("heading", { name: "1 A pixel is a line" }).waitFor();
  await tab.close();
});

test("the assignment's second part is typed and graded, and each part keeps its code", async () => {
  const tab = await Tab.open(browser, fromDisk);
  await tab.press("6");
  await tab.page.selectOption("#part", "hits");
  await tab.page.getByRole("button", { name: "Grade it" }).click();
  await tab.hears("never hits anything");
  const parts = fs.readFileSync(dataFile("solutions/hits-js.txt"), "utf8").split("---\n");
  await tab.page.fill("#code", (await tab.page.inputValue("#code")).replace(/ *\/\/ TODO.*\n.*\n/g, () => parts.shift()));
  await tab.page.getByRole("button", { name: "Grade it" }).click();
  await tab.hears("7 of 7 levels");
  await tab.page.selectOption("#part", "rays");
  assert.match(await tab.page.inputValue("#code"), /^function pickRay/);
  await tab.page.selectOption("#part", "hits");
  assert.match(await tab.page.inputValue("#code"), /const slabs/);
  await tab.close();
});

test("a typed function is graded, and an endless one hangs nothing", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`);
  const run = async (body) => {
    await tab.page.fill("#code", `function pickRay(q) {\n${body}\n}`);
    await tab.page.getByRole("button", { name: "Run it" }).click();
  };
  await tab.press("6");
  await run("for (;;);");
  await tab.point(390, 187);
  assert.deepEqual(tab.trace.cursor, [390, 187]);
  await tab.hears("endless loop");
  await run("return nothing;");
  await tab.hears("nothing is not defined");
  for (const [body, error] of [
    ["\nreturn (;", /^Line 3: SyntaxError/],
    ["\n\nscale(q.eye, 2);", /^Line 4: TypeError: argument 1 of scale must be a number, but it is \[/],
    ["add(q.eye, q.cursor);", /^Line 2: TypeError: argument 2 of add must be an array of 3 numbers/],
    ["add(q.eye, q.eye, q.eye);", /add takes 2 arguments, but was given 3/],
    ["return q.eye;", /must return \{ origin, direction \}/],
  ]) {
    await run(body);
    await tab.until(String(error), async () => error.test(await tab.page.textContent("#code-error")));
  }
  await run("return q.cursor.y;");
  await tab.hears("write [1] for .y");

  const solution = fs.readFileSync(dataFile("solutions/js.txt"), "utf8");
  const unprojecting = `const [x, y, width, height] = q.viewport;
    const pixel = [q.cursor[0] / q.window[0] * q.framebuffer[0], (1 - q.cursor[1] / q.window[1]) * q.framebuffer[1]];
    const [near, far] = [-1, 1].map((z) => {
      const h = multiply(inverse(multiply(q.projection, q.view)), [2 * (pixel[0] - x) / width - 1, 2 * (pixel[1] - y) / height - 1, z, 1]);
      return scale(1 / h[3], h.slice(0, 3));
    });
    const d = subtract(far, near);
    return { origin: near, direction: scale(length(d) / dot(d, d) * radians(180) / Math.PI, d) };`;
  for (const [body, words] of [[solution.replace("scale(y /", "scale(-y /"), "The y axis is upside down"], [solution, "6 of 6 levels"], [unprojecting, "6 of 6 levels"]]) {
    await run(body);
    await tab.page.getByRole("button", { name: "Grade it" }).click();
    await tab.hears(words);
  }
  await tab.click(170, 17); // Fix my ray
  assert.ok(await tab.page.isHidden("#code"));
  await tab.click(40, 17); // Explore
  assert.ok(await tab.page.isVisible("#code"));
  await tab.click(100, 17); // Learn
  assert.ok(await tab.page.isHidden("#code"));
  await tab.close();
});
