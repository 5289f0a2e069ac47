// Accessibility: axe-core's rules, the keyboard alone, and what a screen reader is given.
/* global axe */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { Tab, dataFile, fromDisk, launch, readJson, root, scratchFile } from "./browser.js";

const browser = await launch();
after(() => browser.close());
const lessons = [..."123456789", "10", "11", "reference"];
const axeSource = fs.readFileSync(path.join(root, "node_modules/axe-core/axe.min.js"), "utf8");
const zoomedIn = { viewport: { width: 320, height: 256 } }; // a window of 1280 by 1024 at 400%

async function violationsIn(page) {
  await page.evaluate(axeSource);
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const { violations } = await page.evaluate((runOnly) => axe.run({ runOnly, resultTypes: ["violations"] }), tags);
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`);
}
const scrollsSideways = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

async function tabTo(tab, target) {
  for (let presses = 0; !(await target.evaluate((control) => control === document.activeElement)); ++presses) {
    assert.ok(presses < 80, `Tab never reached ${target}`);
    await tab.page.keyboard.press("Tab");
  }
}

test("axe finds nothing in the book, in either theme or when zoomed in, and it never scrolls sideways", async () => {
  // The colours are the same in every lesson, so a few lessons are enough for the second theme.
  for (const [settings, names] of [[{ colorScheme: "dark", ...zoomedIn }, lessons], [{ colorScheme: "light" }, ["4", "8", "11"]]]) {
    const tab = await Tab.open(browser, undefined, settings);
    for (const link of ["screen=contents", ...names.map((name) => `lesson=${name}`)]) {
      await tab.go(`${fromDisk}#${link}`);
      assert.deepEqual(await violationsIn(tab.page), [], link);
      assert.equal(await scrollsSideways(tab.page), false, link);
    }
    await tab.close();
  }
});

test("axe finds nothing in the notes, which have no script and ask for nothing", async () => {
  const file = scratchFile("notes.html", "");
  execFileSync("xvfb-run", ["--auto-servernum", path.join(root, "build/pickray"), "notes", "--out", file]);
  assert.doesNotMatch(fs.readFileSync(file, "utf8"), /<script|<input|<button/);
  const tab = await Tab.open(browser, undefined, { colorScheme: "light" });
  await tab.page.goto(pathToFileURL(file).href);
  const brokenLinks = await tab.page.$$eval("a", (links) => links.filter((link) => !document.getElementById(link.hash.slice(1))).map(String));
  assert.deepEqual(brokenLinks, []);
  await tab.section("ndc.two-rulers").getByText("Show the answer").click();
  assert.match(await tab.section("ndc.two-rulers").locator("details").innerText(), /Answer: 0\.75, 0\.5/);
  assert.deepEqual(await violationsIn(tab.page), []);
  await tab.page.setViewportSize(zoomedIn.viewport);
  assert.equal(await scrollsSideways(tab.page), false);
  await tab.close();
});

// "Left 31, Down" means 31 presses of the Left arrow, and then the Down arrow until the task is done.
async function moveUntilDone(tab, page, route) {
  const needsEnter = (await page.locator("figcaption").textContent()).includes("press Enter");
  const isDone = () => page.evaluate(async (section) => {
    await new Promise(requestAnimationFrame);
    return section.querySelector(".outcome").textContent.startsWith("✓");
  });
  for (const [direction, count] of route.split(", ").map((leg) => leg.split(" "))) {
    for (let presses = 0; presses < (count ?? 110) && (count || !(await isDone())); ++presses) {
      await tab.page.keyboard.press(`Arrow${direction}`);
      if (needsEnter && !count) await tab.page.keyboard.press("Enter");
    }
  }
}

test("the whole course is completed with the keyboard alone", async () => {
  const ways = readJson(dataFile("course-by-keyboard.json"));
  const tab = await Tab.open(browser, `${fromDisk}#screen=contents`, { viewport: { width: 1100, height: 700 } });
  await tabTo(tab, tab.page.getByRole("button", { name: "Start or continue" }));
  let done = 0;
  for (let lesson = 1; lesson <= 10; ++lesson) {
    await tab.press("Enter");
    for (const id of await tab.page.$$eval("section:has(.task)", (all) => all.map((section) => section.id))) {
      const page = tab.section(id);
      const { keys, answer, choice } = ways[id];
      await tabTo(tab, keys ? page.getByRole("slider") : answer ? page.getByRole("textbox") : page.getByRole("button", { name: choice }));
      if (keys) await moveUntilDone(tab, page, keys);
      if (answer) await tab.page.keyboard.type(answer);
      if (!keys) await tab.press("Enter");
      await tab.settle();
      assert.match(await page.locator(".outcome").textContent(), /^✓/, id);
      assert.equal(await tab.page.locator(`[data-anchor="${id}"] .tick`).count(), 1, id);
      ++done;
    }
    await tabTo(tab, tab.page.getByRole("link", { name: /^Next: / }));
  }
  assert.equal(done, Object.keys(ways).length);
  await tab.close();
});

// The nodes of Chromium's own accessibility tree, which is what a screen reader is given.
async function accessibilityTree(tab) {
  tab.session ??= await tab.context.newCDPSession(tab.page);
  const { nodes } = await tab.session.send("Accessibility.getFullAXTree");
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const textOf = (node) => (node.role?.value === "StaticText" ? node.name.value : (node.childIds ?? []).map((id) => textOf(byId.get(id) ?? {})).join(""));
  return nodes.filter((node) => !node.ignored).map((node) => ({
    role: node.role.value,
    name: node.name?.value,
    description: node.description?.value,
    text: textOf(node),
    ...Object.fromEntries(node.properties.map(({ name, value }) => [name, value.value])),
  }));
}

test("the accessibility tree has each question, its feedback, and the figure's live values", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=ndc:3`);
  const focused = async () => (await accessibilityTree(tab)).findLast((node) => node.focused);
  const announced = async () => (await accessibilityTree(tab)).filter((node) => node.live === "polite").map((node) => node.text).join("\n");
  const captions = async () => (await accessibilityTree(tab)).filter((node) => node.role === "Figcaption").map((node) => node.text);
  await tabTo(tab, tab.section("ndc.two-rulers").getByRole("textbox"));
  assert.match((await focused()).description, /The window is 800 by 600\. What are .*ndc.* for this cursor\?/);
  assert.match((await captions())[2], /x ndc = unknown; x win = 700/);
  await tab.press(..."0.75, -0.5", "Enter");
  assert.match(await announced(), /✗ The sign of y is wrong/);
  await tab.press("Control+a", ..."0.75, 0.5", "Enter");
  assert.match(await announced(), /✓ Correct: 0\.75, 0\.5/);

  await tab.section("ndc.the-windows-rulers").getByRole("slider").focus();
  await tab.press("ArrowLeft");
  assert.equal((await focused()).name, "Move the cursor");
  assert.match((await captions())[0], /x win = 60\d.*The ray hits ball/);
  assert.ok((await accessibilityTree(tab)).some((node) => node.role === "MathMLFraction"));
  await tab.close();
});

test("Explore is worked by keyboard, says what has the focus, has its steps as text, and lets Tab out", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`, { viewport: { width: 900, height: 540 } });
  const focusIs = async (name) => (await tab.page.textContent("#focus-news")).startsWith(name);
  for (let presses = 0; !(await focusIs("3 Unproject")); ++presses) {
    assert.ok(presses < 60);
    await tab.press("Tab");
  }
  await tab.press("Enter");
  assert.equal(tab.trace.method, "unproject");
  await tab.until("the steps", async () => /Unproject[^]*Result: ball/.test(await tab.page.textContent("#steps")));
  assert.deepEqual(await violationsIn(tab.page), []);
  for (let presses = 0; await tab.page.evaluate(() => document.activeElement.id === "keys"); ++presses) {
    assert.ok(presses < 80, "the keyboard is trapped");
    await tab.press("Tab");
  }
  await tab.close();
});

test("Fix my ray's box and finding are real text", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#screen=fix`);
  await tabTo(tab, tab.page.getByRole("textbox", { name: "Your report" }));
  await tab.page.keyboard.insertText(fs.readFileSync(path.join(root, "assets/example-report.txt"), "utf8"));
  await tab.page.getByRole("heading", { name: "The cursor is measured against the window" }).waitFor();
  assert.deepEqual(await violationsIn(tab.page), []);
  await tabTo(tab, tab.page.getByRole("button", { name: "Open this camera in Explore" }));
  await tab.press("Enter");
  assert.ok(await tab.page.isHidden("#finding"));
  await tab.close();
});

test("with reduced motion, a slide appears with no animation", async () => {
  const framesToTurn = async (reducedMotion) => {
    const tab = await Tab.open(browser, `${fromDisk}#lesson=ndc:1&present`, { reducedMotion, viewport: { width: 850, height: 480 } });
    await tab.press("PageDown");
    const start = await tab.page.evaluate(() => window.frameCount.asked);
    await tab.press("PageDown");
    const frames = (await tab.page.evaluate(() => window.frameCount.asked)) - start;
    await tab.close();
    return frames;
  };
  assert.ok((await framesToTurn("reduce")) < (await framesToTurn("no-preference")));
});
