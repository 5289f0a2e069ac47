// The page's rays, against known answers and against the Linux program.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Tab, assertNear, dataFile, fromDisk, launch, native, readJson, sceneData, scratchFile, serve } from "./browser.js";

const browser = await launch();
after(() => browser.close());

function nativeTrace(trace) {
  const scene = { ...readJson(dataFile("../../assets/scenes/start.json")), window: trace.window, camera: trace.camera };
  const file = scratchFile("scene.json", JSON.stringify(scene));
  return JSON.parse(native("trace", file, "--json", `--cursor=${trace.cursor}`));
}

for (const [place, address, density] of [["a disk", fromDisk, 1], ["a server", `${await serve()}/pickray.html`, 1.5]]) {
  test(`from ${place}, the pointer casts the ray that Linux casts, by each method`, async () => {
    const tab = await Tab.open(browser, `${address}#log=console`, { deviceScaleFactor: density });
    for (const [key, x, y, object] of [["1", 390, 187, "ball"], ["2", 125, 327, "crate"], ["3", 185, 237, "ring"], ["4", 200, 367, "ground"], ["5", 380, 177, "ball"]]) {
      await tab.press(key);
      await tab.point(x, y);
      assert.deepEqual(tab.trace.cursor, [x, y]);
      assert.deepEqual(tab.trace.window.framebuffer, [1280 * density, 720 * density]);
      assert.equal(tab.trace.hits[0].object, object);
      const tolerance = key === "5" ? 0.01 : 1e-6; // the depth buffer has only its pixel's centre
      assertNear(tab.trace.hits[0].point, nativeTrace(tab.trace).hits[0].point, tolerance, tab.trace.method);
    }
    assert.deepEqual(await tab.page.$eval("canvas", (canvas) => [canvas.width, canvas.height]), tab.trace.window.framebuffer);
    await tab.close();
  });
}

test("each known case has its rays and hits", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`, { viewport: { width: 600, height: 400 } });
  let checked = 0;
  for (const source of ["threejs", "directxmath", "pitfalls"]) {
    for (const { name, scene, picks, tolerance, files } of readJson(dataFile("cases", `${source}.json`)).cases) {
      // A frame for each pick would take minutes, so each case gives the one with the most hits.
      const [known] = picks.toSorted((a, b) => (b.hits?.length ?? 0) - (a.hits?.length ?? 0));
      const whole = { ...scene, view: { fixed_window: true, fill: "figure", pin: { cursor: known.cursor } } };
      const before = tab.traces.length;
      const texts = { ...files, "case.json": JSON.stringify(whole) };
      await tab.drop(...Object.entries(texts).map(([file, text]) => scratchFile(file, text)));
      await tab.until(name, () => tab.traces.length > before);
      assert.equal(tab.trace.inside_viewport, known.inside_viewport, name);
      if (known.direction) assertNear(tab.trace.ray.direction, known.direction, tolerance, name);
      assert.deepEqual(tab.trace.hits.map((hit) => hit.object), (known.hits ?? []).map((hit) => hit.object), name);
      known.hits?.forEach((hit, i) => assertNear(tab.trace.hits[i].point, hit.point, 100 * tolerance, name));
      ++checked;
    }
  }
  assert.equal(checked, 64);
  await tab.close();
});

test("a copied link brings back the scene, the pin and the method, in a window of another size", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console&mistake=aspect-stale`);
  await tab.point(260, 200);
  await tab.page.mouse.down({ button: "right" });
  await tab.point(280, 190);
  await tab.page.mouse.up({ button: "right" });
  await tab.point(300, 150);
  await tab.press("3", "Space");
  await tab.click(620, 17); // Copy link
  await tab.hears("Copied a link");
  const other = await Tab.open(browser, `${await tab.clipboard()}&log=console`, { viewport: { width: 1000, height: 800 } });
  assert.equal(other.trace.method, "unproject");
  assert.notDeepEqual(other.trace.camera.target, [0.1, 0.45, 0]);
  assert.deepEqual(other.trace, tab.trace);
  await other.close();
  await tab.close();
});

test("a link is only data", async () => {
  const tab = await Tab.open(browser, `${fromDisk}#log=console`);
  const before = tab.trace;
  for (const [link, words] of [
    ["mine&&sh", "cannot be followed"],
    ["screenshot=out.png", "only the command line"],
    ["lesson=ndc:99", "pages 1 to 7"],
    ["scene-data=e30!", "the link's scene"],
    [sceneData({ objects: [{ shape: "mesh", file: "/files/a.obj" }] }), "cannot name a file"],
    [`method=${encodeURIComponent("<img src=x onerror=alert(1)>%s%n")}`, "<img src=x onerror=alert(1)>%s%n"],
  ]) {
    await tab.page.goto(`${fromDisk}#${link}`);
    await tab.hears(words);
    assert.deepEqual(tab.trace, before);
  }
  const name = "<script>alert(1)</script>%s##x";
  await tab.go(`${fromDisk}#log=console&${sceneData({ objects: [{ name, shape: "sphere", scale: [9, 9, 9], position: [0, 0, -10] }] })}`);
  assert.equal(tab.trace.hits[0].object, name);
  assert.deepEqual(tab.dialogs, []);
  await tab.close();
});
