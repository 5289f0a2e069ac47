// The page on course sites that restrict it, and in browsers that lack something.
import assert from "node:assert/strict";
import fs from "node:fs";
import { after, test } from "node:test";
import { Tab, assertNear, dataFile, fromDisk, launch, phone, scratchFile, serve } from "./browser.js";

const browser = await launch();
after(() => browser.close());
const small = { viewport: { width: 850, height: 480 } };

// As Canvas LMS sends it. With no blob: among the scripts, no worker can start.
const noWorkers = "default-src 'self' 'unsafe-inline' data: blob:; script-src 'self' 'unsafe-eval' 'unsafe-inline'; frame-src 'self' blob:";

async function embedded(sandbox) {
  const frame = `<link rel="icon" href="data:,"><iframe sandbox="${sandbox}" width="800" height="450" src="pickray.html"></iframe>`;
  const tab = await Tab.open(browser, undefined, small);
  await tab.page.goto(`${await serve({ "/course.html": frame })}/course.html`);
  [, tab.frame] = tab.page.frames();
  return tab;
}

async function messageWith(change) {
  const tab = await Tab.open(browser, undefined, small);
  await tab.context.addInitScript(change);
  await tab.page.goto(fromDisk);
  await tab.until("a failure", async () => (await tab.page.textContent("#message")).includes("cannot run"));
  const message = await tab.page.textContent("#message");
  await tab.context.close();
  return message;
}

test("where workers are forbidden, it says so, reads models and runs the user's function", async () => {
  const tab = await Tab.open(browser, `${await serve({}, { "Content-Security-Policy": noWorkers })}/pickray.html#log=console`);
  await tab.drop(dataFile("tetrahedron.obj"));
  await tab.hears("forbids workers");
  await tab.until("the model", () => tab.trace.hits[0]?.object === "tetrahedron");
  await tab.drop(scratchFile("bad.obj", "v 0 0 0\nf 1 2 3\n"));
  await tab.hears("line 2");
  await tab.press("Escape", "Escape", "6");
  await tab.hears("Press a button under the editor");
  for (const [body, words] of [["return nothing;", "nothing is not defined"], [fs.readFileSync(dataFile("solutions/js.txt"), "utf8"), "6 of 6 levels"]]) {
    await tab.page.fill("#code", `function pickRay(q) { // </script>\n${body}\n}`);
    await tab.page.click("#mark");
    await tab.hears(words);
  }
  tab.problems = tab.problems.filter((problem) => !/Content Security Policy/.test(problem));
  await tab.close();
});

test("where scripts are forbidden, it says what to do", async () => {
  const tab = await embedded("allow-same-origin");
  assert.match(await tab.frame.innerText("#message"), /download the file and open it/);
  await tab.context.close();
});

test("where downloads may be forbidden, it does not claim to have saved", async () => {
  for (const [sandbox, words] of [["allow-scripts", "If no file arrives"], ["allow-scripts allow-same-origin", "Nothing was saved"]]) {
    const tab = await embedded(sandbox);
    await tab.started();
    await tab.click(100, 200);
    await tab.press("v");
    await tab.hears(words);
    await tab.context.close();
  }
});

test("where the clipboard is refused or cannot be read, it says so", async () => {
  const tab = await Tab.open(browser, fromDisk, small);
  await tab.page.evaluate(() => {
    document.execCommand = () => false;
    Object.assign(navigator.clipboard, { writeText: () => Promise.reject(new Error("no")), readText: undefined });
  });
  await tab.press("Control+c");
  await tab.hears("Nothing was copied");
  await tab.press("Escape");
  await tab.click(170, 17); // Fix my ray
  await tab.click(40, 146); // Paste
  await tab.hears("Ctrl+V");
  await tab.close();
});

test("an old browser, and a shader that is refused, are explained", async () => {
  assert.match(await messageWith(() => delete window.DecompressionStream), /too old.*Safari 16\.4/);
  const spoilShader = () => {
    const { shaderSource } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.shaderSource = function (shader, text) {
      shaderSource.call(this, shader, text.replace("vec3 face = face_normal()", "vec3 face = unheard_of"));
    };
  };
  assert.match(await messageWith(spoilShader), /refused a shader.*unheard_of/s);
});

test("a model is drawn under the validator that some phones use, with no call that some drivers get wrong", async () => {
  const validating = await launch("--use-cmd-decoder=validating");
  const tab = await Tab.open(validating, undefined, small);
  await tab.context.addInitScript(() => {
    const gl = WebGL2RenderingContext.prototype;
    const { shaderSource } = gl;
    gl.bufferSubData = () => console.error("bufferSubData was called");
    gl.shaderSource = function (shader, text) {
      if (text.includes("mediump")) console.error("a shader has mediump");
      shaderSource.call(this, shader, text);
    };
  });
  await tab.go(`${fromDisk}#log=console`);
  await tab.drop(dataFile("cases/more-models/gltf-alpha-cutout/m.gltf"));
  await tab.until("the model", () => tab.trace.hits[0]?.object === "m");
  const [byRay] = tab.trace.hits;
  await tab.press("5"); // the depth buffer finds only what was drawn
  assertNear(tab.trace.hits[0].point, byRay.point, 0.05, "the drawn point");
  await tab.close();
  await validating.close();
});

test("on a phone, no field is small enough to make the browser zoom in", async () => {
  const tab = await Tab.open(browser, fromDisk, phone);
  await tab.press("6");
  const sizes = await tab.page.$$eval("textarea", (fields) => fields.map((field) => parseFloat(getComputedStyle(field).fontSize)));
  assert.deepEqual(sizes.map((size) => size >= 16), [true, true, true]);
  await tab.close();
});
