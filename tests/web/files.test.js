// Choosing, dropping and saving files in a page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { Tab, assertNear, dataFile, fromDisk, launch, native, readJson, scratchFile, serve } from "./browser.js";

const browser = await launch();
after(() => browser.close());
const small = { viewport: { width: 600, height: 400 } };
const testModel = (name) => path.join("/usr/share/assimp/models", name);

async function opening(tab, action) {
  const before = tab.traces.length;
  await action();
  await tab.until("the new scene", () => tab.traces.length > before);
  await tab.settle();
}

function assertAsOnLinux(tab, file) {
  const { cursor, window, hits } = tab.trace;
  const flags = [`--cursor=${cursor}`, `--window-size=${window.size.join("x")}`, `--viewport=${window.viewport}`];
  const [wanted] = JSON.parse(native("trace", file, "--json", ...flags)).hits;
  assertNear(hits[0].point, wanted.point, 1e-6 * wanted.distance, file);
  assert.deepEqual([hits[0].triangle, hits[0].part], [wanted.triangle, wanted.part]);
}

function hills(side) {
  const lines = [];
  for (let i = 0; i < side * side; ++i) lines.push(`v ${i % side} ${9 * Math.sin((i % side) / 20)} ${Math.floor(i / side)}`);
  for (let i = 1; i < side * (side - 1); ++i) if (i % side !== 0) lines.push(`f ${i} ${i + side} ${i + side + 1} ${i + 1}`);
  return lines.join("\n");
}

test("each kind of model is read as its case says", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`, small);
  const casesIn = (set) => readJson(dataFile("cases", set, "expected.json")).map((row) => ({ ...row, folder: dataFile("cases", set, row.kind) }));
  const usesALibrary = ({ kind }) => /3mf|webp|alpha|subfolder/.test(kind); // the rest is the code that Linux has
  for (const { kind, folder, cursor, point, says } of [...casesIn("models"), ...casesIn("more-models").filter(usesALibrary)]) {
    if (says) continue;
    const scene = { ...readJson(path.join(folder, "scene.json")), view: { fixed_window: true, fill: "figure", pin: { cursor } } };
    scene.objects[0].name = kind;
    const others = fs.readdirSync(folder, { recursive: true }).filter((name) => name.includes(".") && name !== "scene.json").map((name) => path.join(folder, name));
    await tab.drop(...others, scratchFile(`${kind}.json`, JSON.stringify(scene)));
    await tab.until(kind, async () => (await tab.page.title()).includes(kind));
    assert.equal(tab.trace.hits.length > 0, Boolean(point), kind);
    if (usesALibrary({ kind })) assert.doesNotMatch(await tab.news(), /the texture|materials in/, kind);
    if (point) assertNear(tab.trace.hits[0].point, point, 1e-3, kind);
  }
  await tab.close();
});

test("the other formats are chosen, and give the hits that Linux gives", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`, small);
  for (const name of ["3MF/box.3mf", "3DS/RotatingCube.3DS", "OFF/Cube.off", "glTF/BoxTextured-glTF-Embedded/BoxTextured.gltf"]) {
    await opening(tab, () => tab.choose(testModel(name)));
    assertAsOnLinux(tab, testModel(name));
    await tab.press("Escape");
  }
  const folder = testModel("glTF2/BoxTextured-glTF");
  await opening(tab, () => tab.choose(...fs.readdirSync(folder).map((name) => path.join(folder, name))));
  assert.doesNotMatch(await tab.news(), /texture/);
  assertAsOnLinux(tab, path.join(folder, "BoxTextured.gltf"));
  await tab.close();
});

test("a folder can be dropped, and a model never takes another's data", async () => {
  const tab = await Tab.open(browser, `${await serve()}/pickray.html#log=console`, small);
  const folder = testModel("glTF2/BoxTextured-glTF");
  await opening(tab, () => tab.drop(folder));
  assertAsOnLinux(tab, path.join(folder, "BoxTextured.gltf"));
  await tab.drop(path.join(folder, "BoxTextured.gltf"));
  await tab.hears("BoxTextured0.bin");
  await tab.close();
});

test("a large model does not freeze the page, and a bad or cancelled one leaves the scene whole", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`, small);
  const before = tab.trace;
  const large = scratchFile("hills.obj", hills(501));
  await tab.drop(scratchFile("bad.obj", "v 0 0 0\nf 1 2 3\n"));
  await tab.hears("bad.obj");
  await tab.hears("line 2");
  await tab.press("Escape");
  await tab.drop(large);
  await tab.until("its progress", async () => (await tab.news()) === "Reading hills.obj");
  await tab.page.keyboard.press("Escape");
  await tab.hears("cancelled");
  assert.deepEqual(tab.trace, before);
  await opening(tab, () => tab.drop(large));
  assertAsOnLinux(tab, large);
  await tab.close();
});

test("a scene, a picture and a worksheet are downloads", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console&position=2,1,3&cursor=300,200`);
  const saved = await tab.download(() => tab.press("v"));
  const traced = JSON.parse(native("trace", scratchFile(saved.name, saved.bytes), "--json", "--cursor=1,1"));
  assert.deepEqual([saved.name, traced.camera], ["scene.json", tab.trace.camera]);

  const picture = await tab.download(() => tab.press("k"));
  assert.deepEqual([picture.bytes.readUInt32BE(16), picture.bytes.readUInt32BE(20)], [1280, 720]);

  await tab.go(`${fromDisk}#screen=contents`);
  const sheet = await tab.download(() => tab.page.getByRole("button", { name: "Download a worksheet" }).click());
  const archive = scratchFile(sheet.name, sheet.bytes);
  const key = execFileSync("unzip", ["-p", archive, "key-*.html"], { encoding: "utf8" });
  const [, keyFile] = native("worksheet", "--full", "--seed", /--seed (\d+)/.exec(key)[1], "--out", path.dirname(archive)).split("\n");
  assert.equal(key, fs.readFileSync(keyFile, "utf8"));
  await tab.close();
});
