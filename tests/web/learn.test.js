// The course in a page: its address, its progress, and fingers.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { Tab, assertNear, fromDisk, launch, phone, readJson, root, serve } from "./browser.js";

const browser = await launch();
after(() => browser.close());

test("Page Down plays every page, the address follows, and Back works", async () => {
  const folder = path.join(root, "assets/lessons");
  const pages = fs.readdirSync(folder).filter((file) => /^\d.*\.md$/.test(file)).sort((a, b) => parseInt(a) - parseInt(b)).flatMap((file) =>
    [...fs.readFileSync(path.join(folder, file), "utf8").matchAll(/^## (.*) \{#(.*)\}$/gm)].map(([, title, id]) => {
      const entry = readJson(path.join(folder, file.replace(".md", ".json"))).pages.find((page) => page.id === id);
      return { title, link: `lesson=${file.replace(/^\d+-|\.md$/g, "")}:${id}`, asks: Boolean(entry?.figures) };
    }));
  const tab = await Tab.open(browser, `${fromDisk}#lesson=1`, { viewport: { width: 850, height: 480 } });
  for (const [i, { title, link, asks }] of pages.entries()) {
    assert.equal(await tab.news(), title);
    if (i > 0) assert.equal(tab.link, link);
    if (asks) await tab.press("PageDown");
    if (asks) await tab.hears(`${title}: done`);
    if (i + 1 < pages.length) await tab.page.keyboard.press("PageDown");
    if (i + 1 < pages.length) await tab.until(pages[i + 1].title, async () => (await tab.news()) === pages[i + 1].title);
  }
  assert.ok(pages.length > 90);
  await tab.page.goBack();
  await tab.hears(pages.at(-2).title);
  await tab.page.goForward();
  await tab.hears(pages.at(-1).title);
  await tab.close();
});

test("an answer is typed key by key, and progress is remembered", async () => {
  const address = `${await serve()}/pickray.html`;
  const tab = await Tab.open(browser, `${address}#lesson=ndc:3`);
  await tab.press(..."0.75, x", "Backspace", ..."0.5", "Enter");
  await tab.hears("From the window to NDC: done");
  await tab.go(`${address}#lesson=ndc:2`);
  await tab.page.reload();
  await tab.started();
  const withProgress = await tab.page.screenshot(); // the third page's dot is lit
  await tab.page.evaluate(() => localStorage.clear());
  await tab.page.reload();
  await tab.started();
  assert.ok(!withProgress.equals(await tab.page.screenshot()));
  await tab.close();
});

test("X opens a question's scene in Explore and comes back, and types nothing", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=ndc:3`);
  await tab.press("x");
  assert.equal(tab.link, "");
  await tab.press("x");
  assert.equal(tab.link, "lesson=ndc:two-rulers");
  await tab.press(..."1-1/4, 0.5", "Enter");
  await tab.hears("From the window to NDC: done");
  await tab.close();
});

test("a link to a question that was asked again opens that question", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=ndc:3&log=console`, phone);
  const first = tab.trace;
  await tab.touch([[225, 731]]); // Reveal
  await tab.touch([[225, 731]]); // Ask again
  await tab.touch([[340, 17]]); // Copy link
  await tab.hears("Copied a link");
  const other = await Tab.open(browser, `${await tab.clipboard()}&log=console`);
  assert.notDeepEqual(other.trace.cursor, first.cursor);
  assert.deepEqual(other.trace.cursor, tab.trace.cursor);
  await other.close();
  await tab.close();
});

test("on a phone, a handle is dragged and an answer is typed", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=ndc:1`, phone);
  await tab.touch([[290, 175]], [[200, 220]], [[140, 270]]);
  await tab.hears(": done");
  await tab.touch([[355, 731]]); // Next
  await tab.hears("Normalised device");
  await tab.go(`${fromDisk}#lesson=ndc:3`);
  await tab.touch([[100, 618]]);
  assert.equal(await tab.page.evaluate(() => document.activeElement.inputMode), "text");
  await tab.page.setViewportSize({ width: 390, height: 380 }); // the keyboard
  for (const text of "0,75 0,5\n") await tab.page.keyboard.insertText(text); // which reports no keys
  await tab.hears("From the window to NDC: done");
  await tab.close();
});

test("one finger points, and two look and zoom", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`, phone);
  const { camera } = tab.trace;
  await tab.touch([[200, 222]], [[290, 202]]);
  assert.deepEqual([tab.trace.cursor, tab.trace.hits[0].object, tab.trace.camera], [[290, 202], "ball", camera]);
  await tab.touch([[150, 222], [250, 222]], [[170, 222], [270, 222]]);
  assert.ok(Math.abs(tab.trace.camera.target[0] - camera.target[0]) > 0.05);
  assertNear(tab.trace.camera.position, camera.position, 0.02, "the eye");
  await tab.touch([[170, 222], [230, 222]], [[140, 222], [260, 222]]);
  assert.ok(tab.trace.camera.position[2] < camera.position[2] - 0.1);
  await tab.close();
});
