// The snippet for three.js, in a real page with real clicks: correct, and with faults put in.
import assert from "node:assert/strict";
import path from "node:path";
import { after, test } from "node:test";
import { launch, native, root, scratchFile, serve } from "./browser.js";

const browser = await launch();
after(() => browser.close());

// Runs in the page. The canvas has a border and padding, and the scene fills only part of it.
async function program() {
  const THREE = await import("/node_modules/three/build/three.module.js");
  const { watchScene } = await import("/assets/snippets/threejs.js");
  const renderer = new THREE.WebGLRenderer();
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(600, 400);
  renderer.setViewport(100, 20, 480, 360);
  const canvas = document.body.appendChild(renderer.domElement);
  canvas.style.cssText += "position: absolute; left: 50px; top: 30px; border: 12px solid; padding: 8px";
  const scene = new THREE.Scene();
  const camera = new THREE.PerspectiveCamera(50, 480 / 360);
  camera.position.set(1, 2, 5);
  camera.lookAt(0, 0, 0);
  const ball = new THREE.Mesh(new THREE.SphereGeometry(1), new THREE.MeshNormalMaterial());
  ball.scale.setScalar(2);
  scene.add(ball);
  const printRayReport = watchScene(scene);
  renderer.render(scene, camera);

  canvas.addEventListener("click", (event) => {
    const { fault } = window;
    const [left, top, width, height] = { window: [0, 0, innerWidth, innerHeight], border: [150, 50, 480, 360] }[fault] ?? [170, 70, 480, 360];
    const ndc = new THREE.Vector2((2 * (event.clientX - left)) / width - 1, 1 - (2 * (event.clientY - top)) / height);
    const picking = camera.clone();
    if (fault === "aspect") Object.assign(picking, { aspect: 2.1 }).updateProjectionMatrix();
    ball.geometry.boundingSphere.radius = fault === "bounds" ? 0.45 : 1;
    const raycaster = new THREE.Raycaster();
    raycaster.setFromCamera(document.pointerLockElement ? new THREE.Vector2() : ndc, picking);
    if (fault === "layer") raycaster.layers.set(3);
    const [hit] = raycaster.intersectObject(scene);
    if (fault === "point") return printRayReport(event, { point: hit.point });
    printRayReport(event, { raycaster, meant: ball, hit: hit?.object, point: hit?.point });
  });
  window.addEventListener("keydown", () => canvas.requestPointerLock());
}

test("the three.js snippet asks the page and the renderer, so that it shows each fault", async () => {
  const address = await serve({ "/": "<!doctype html><body>" });
  const page = await browser.newPage({ viewport: { width: 900, height: 600 }, deviceScaleFactor: 2 });
  await page.route(/\.js$/, (route) => route.fulfill({ path: path.join(root, new URL(route.request().url()).pathname) }));
  await page.goto(address);
  await page.evaluate(program);
  const diagnosisWith = async (fault) => {
    await page.evaluate((name) => (window.fault = name), fault);
    let log = "";
    for (const [x, y] of [[310, 200], [420, 240], [500, 310], [380, 350], [470, 150], [330, 300]]) {
      const [message] = await Promise.all([page.waitForEvent("console", (said) => said.type() === "log"), page.mouse.click(x, y)]);
      log += `threejs.js:${message.location().lineNumber} ${message.text()}\n`;
    }
    return native("diagnose", "--report", scratchFile("log.txt", log));
  };
  for (const [fault, words] of Object.entries({
    none: /^Your rays and your hits are correct at these 6/,
    point: /^Your rays are correct at these 6/,
    window: /Mistake: window-for-viewport/,
    border: /20 px too far right[^]*20 px too far down/,
    aspect: /as if the aspect ratio were 2\.100/,
    bounds: /Mistake: bounds-stale/,
    layer: /layer mask/,
  })) assert.match(await diagnosisWith(fault), words, fault);
  await page.keyboard.press("l");
  await page.waitForFunction(() => document.pointerLockElement);
  assert.match(await diagnosisWith("none"), /^Your rays and your hits are correct/);
  await page.close();
});
