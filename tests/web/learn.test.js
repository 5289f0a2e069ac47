// The course in a page: the book, its address, its progress, the slides, and fingers.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Tab, assertNear, dataFile, fromDisk, launch, phone, serve } from "./browser.js";

const browser = await launch();
after(() => browser.close());

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}
const topOf = async (locator) => (await locator.boundingBox()).y;
const scrolled = (tab) => tab.page.evaluate(() => scrollY);

test("a released link lands on its page, the address follows the scrolling, and Back works", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=hitting:5&theme=light`);
  assertNear([await topOf(tab.section("hitting.a-sphere"))], [65], 30, "the top of the page");
  assert.ok(await tab.page.getByText("Here is the derivation").isVisible());
  await tab.page.mouse.move(...(await middleOf(tab.section("hitting.a-sphere").locator(".stage"))));
  await tab.page.mouse.wheel(0, (await topOf(tab.section("hitting.solving-the-sphere"))) - 100); // over the figure
  await tab.until("the address", () => tab.link === "lesson=hitting:solving-the-sphere&theme=light");
  await tab.page.getByRole("link", { name: "6 Depth" }).click();
  assert.equal(await tab.page.title(), "Depth – pickray");
  await tab.page.goBack();
  await tab.settle();
  assertNear([await topOf(tab.section("hitting.solving-the-sphere"))], [65], 30, "the top of the page");
  await tab.close();
});

test("no figure is blank, the text comes before the app, and the book is then idle", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=pixel`);
  assert.deepEqual(await tab.page.evaluate(() => performance.getEntriesByType("mark").map(({ name }) => name)), ["first text", "first frame"]);
  const colorCounts = await tab.page.$$eval(".stage", (stages) => stages.map((stage) => {
    const picture = stage.querySelector("canvas");
    return new Set(new Uint32Array(picture.getContext("2d").getImageData(0, 0, picture.width, picture.height).data.buffer)).size;
  }));
  assert.deepEqual(colorCounts.map((count) => count > 500), [true, true, true, true]);
  const frames = () => tab.page.evaluate(() => window.frameCount.asked);
  const before = await frames();
  await tab.page.waitForTimeout(1000);
  assert.equal(await frames(), before);
  await tab.close();
});

test("a handle is dragged, or put in place with one click, and its formula and term follow", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=near-plane:the-vertical-angle`);
  const page = tab.section("near-plane.the-vertical-angle");
  const formula = page.locator(".formula").first();
  const before = await page.locator(".stage").innerHTML();
  await formula.locator('[data-term="t"]').first().hover();
  await tab.settle();
  assert.notEqual(await page.locator(".stage").innerHTML(), before, "the term's line is lit");
  assert.match(await formula.textContent(), /0\.78/);

  const [x, y] = await middleOf(page.getByRole("slider"));
  await tab.point(x, y);
  await tab.page.mouse.down();
  await tab.point(x, y + 110);
  await tab.page.mouse.up();
  await tab.feedbackIs("near-plane.the-vertical-angle", "Not yet");
  assert.doesNotMatch(await formula.textContent(), /0\.78/);
  await tab.click(x, y + 50);
  await tab.feedbackIs("near-plane.the-vertical-angle", "✓");
  await tab.close();
});

test("an answer is typed key by key, a wrong one is drawn, and progress is remembered", async () => {
  const tab = await Tab.open(browser, `${await serve()}/pickray.html#lesson=ndc:3`);
  const page = tab.section("ndc.two-rulers");
  await page.getByRole("textbox").click();
  await tab.press(..."0.75, -0.5", "Enter");
  await tab.feedbackIs("ndc.two-rulers", "The sign of y");
  assert.match(await page.locator(".stage").textContent(), /your answer/);
  await tab.press(...Array(4).fill("Backspace"), ..."1/2", "Enter");
  await tab.feedbackIs("ndc.two-rulers", "✓ Correct");
  await tab.page.reload();
  await tab.started();
  assert.ok(await tab.page.getByRole("link", { name: "Done: From the window to NDC" }).isVisible());
  await tab.close();
});

test("a link to a question that was asked again opens that question, and code is copied", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=ndc:3`);
  const described = (one) => one.section("ndc.two-rulers").locator(".description").textContent();
  const first = await described(tab);
  for (const name of ["Reveal", "Ask again", "Copy link"]) await tab.section("ndc.two-rulers").getByRole("button", { name }).click();
  await tab.page.getByText("Copied a link").waitFor();
  const other = await Tab.open(browser, await tab.clipboard());
  assert.notEqual(await described(other), first);
  assert.equal(await described(other), await described(tab));
  await other.close();
  await tab.page.bringToFront();
  await tab.page.getByRole("button", { name: "Copy the code" }).click();
  await tab.page.getByText("Copied the code").waitFor();
  assert.match(await tab.clipboard(), /^struct Screen \{[^]*cursor_to_ndc[^]*\}\n$/);
  await tab.close();
});

test("Explore, a mistake, the slides and the editor are one click away, and each comes back", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=ndc:3&log=console`);
  const page = tab.section("ndc.two-rulers");
  await page.getByRole("textbox").fill("0.75");
  await page.getByRole("link", { name: "See it happen" }).click();
  await tab.until("the mistake", () => tab.trace?.mistakes[0] === "y-not-flipped");
  assert.ok(await page.isHidden());
  await tab.press("x");
  assert.equal(await page.getByRole("textbox").inputValue(), "0.75");

  const scrolled = () => tab.page.evaluate(() => scrollY);
  const before = await scrolled();
  await tab.page.getByRole("button", { name: "Present" }).focus();
  assert.equal(await scrolled(), before);
  await tab.press("Enter");
  await tab.hears("From the window to NDC");
  await tab.press("PageDown", "PageDown");
  await tab.hears("HiDPI screens");
  await tab.press("m");
  await tab.section("ndc.dense-screens").waitFor();
  assert.equal(tab.link, "lesson=ndc:dense-screens&log=console");

  await tab.page.getByRole("link", { name: "11 Write your own" }).click();
  await tab.page.getByRole("button", { name: "Open the editor" }).click();
  await tab.page.locator("#code").waitFor();
  assert.ok((await tab.page.locator("#editor").boundingBox()).width >= 480);
  await tab.close();
});

test("the short path is one document, with only its own pages", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#screen=contents`);
  await tab.page.getByRole("link", { name: "Take the short path" }).click();
  await tab.section("hitting.a-first-picker").waitFor();
  assert.equal(await tab.page.locator("#text section").count(), 22);
  await tab.close();
});

test("a lecturer's lesson opens in the book and gets notes, and its text stays text", async () => {
  const tab = await Tab.open(browser, fromDisk);
  await tab.drop(...["lesson.json", "lesson.md", "code.txt"].map((name) => dataFile("lesson-v3", name)));
  await tab.page.getByRole("heading", { name: "100% of <b>one</b> lesson" }).waitFor();
  assert.match(await tab.section("own.added-later").textContent(), /\$5 or \$6, with %s, \{braces\}, <script>alert\(1\)<\/script> & more/);
  const notes = await tab.download(() => tab.page.getByRole("button", { name: "Download the notes" }).click());
  assert.match(notes.bytes.toString(), /&lt;script&gt;alert[^]*data:image\/jpeg[^]*<summary>Show the answer/);
  assert.doesNotMatch(notes.bytes.toString(), /<script/);
  assert.deepEqual(tab.dialogs, []);
  await tab.close();
});

test("without WebGL, the course can be read and its questions answered", async () => {
  const plain = await launch("--disable-webgl2");
  const tab = await Tab.open(plain, fromDisk);
  await tab.page.getByText("needs WebGL 2").first().waitFor();
  await tab.page.getByRole("link", { name: "The true up" }).click();
  await tab.section("view-to-world.looking-down").getByRole("textbox").fill("0, 0.8, -0.6");
  await tab.section("view-to-world.looking-down").getByRole("button", { name: "Check" }).click();
  await tab.feedbackIs("view-to-world.looking-down", "✓");
  await tab.page.getByRole("link", { name: "1 A pixel is a line" }).click();
  await tab.section("pixel.two-numbers").getByText("The 3D scene needs WebGL 2").waitFor();
  await tab.close();
  await plain.close();
});

test("on a phone, a finger scrolls past a figure and drags a handle, and the keyboard leaves the figure in view", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#lesson=ndc:the-square`, phone);
  const page = tab.section("ndc.the-square");
  const [x, y] = await middleOf(page.getByRole("slider"));
  const start = await scrolled(tab);
  await tab.touch([[x, y]], [[x + 30, y + 80]], [[x + 90, y + 260]]);
  await tab.feedbackIs("ndc.the-square", "✓");
  assert.equal(await scrolled(tab), start);
  await tab.touch([[x - 120, y + 100]], [[x - 120, y + 50]], [[x - 120, y - 50]]);
  assert.ok((await scrolled(tab)) > start + 50);

  await tab.go(`${fromDisk}#lesson=ndc:3`);
  const question = tab.section("ndc.two-rulers");
  await question.getByRole("textbox").tap();
  await tab.page.setViewportSize({ width: 390, height: 380 }); // the keyboard
  await tab.until("room for both", async () => {
    const [figure, answer] = [await question.locator(".stage").boundingBox(), await question.getByRole("textbox").boundingBox()];
    return figure.y >= 0 && figure.height > 180 && answer.y + answer.height <= 380;
  });
  await tab.page.keyboard.insertText("0,75 0,5"); // a phone's keyboard reports no keys
  await question.getByRole("button", { name: "Check" }).tap();
  await tab.feedbackIs("ndc.two-rulers", "✓");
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
