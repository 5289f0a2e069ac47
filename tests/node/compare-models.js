// Shoots the same rays at each model in pickray and in three.js. Usage: compare-models.js PICKRAY [MODEL ...]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import * as THREE from "three";
import { loaders, meshesOf } from "./load.js";
import { packers } from "./pack.js";

const [binary, ...given] = process.argv.slice(2);
const testModels = "/usr/share/assimp/models/";
const excused = JSON.parse(readFileSync(new URL("excused.json", import.meta.url)));
const folder = mkdtempSync(join(tmpdir(), "pickray-"));
const print = console.log;
console.log = console.warn = console.error = console.debug = () => {}; // the loaders are talkative

// Every other cursor is on a triangle of the model, so that thin ones are hit too. The rest are anywhere.
function cursorsFor(meshes, camera) {
  const random = () => THREE.MathUtils.seededRandom();
  THREE.MathUtils.seededRandom(1);
  return Array.from({ length: 60 }, (_, i) => {
    const mesh = meshes[Math.floor(random() * meshes.length)];
    const { index, attributes } = mesh.geometry;
    const first = 3 * Math.floor((random() * (index ?? attributes.position).count) / 3);
    const aim = new THREE.Vector3();
    [0.21, 0.33, 0.46].forEach((weight, k) =>
      aim.addScaledVector(mesh.getVertexPosition(index?.getX(first + k) ?? first + k, new THREE.Vector3()), weight),
    );
    const { x, y } = mesh.localToWorld(aim).project(camera);
    const usable = i % 2 === 0 && Math.abs(x) < 1 && Math.abs(y) < 1;
    return usable ? new THREE.Vector2(x, y) : new THREE.Vector2(random() - 0.5, random() - 0.5);
  });
}

function ourHits(file, camera, target, cursors) {
  const view = { position: camera.position.toArray(), target: target.toArray(), fov_y_degrees: camera.fov };
  const scene = { window: { size: [1000, 1000] }, camera: { ...view, near: camera.near, far: camera.far } };
  writeFileSync(join(folder, "scene.json"), JSON.stringify({ ...scene, objects: [{ file: resolve(file) }] }));
  const flags = cursors.map(({ x, y }) => `--cursor=${500 + 500 * x},${500 - 500 * y}`);
  const done = spawnSync(binary, ["trace", join(folder, "scene.json"), "--json", ...flags], { encoding: "utf8" });
  if (done.status !== 0) throw new Error(done.stderr.trim());
  return done.stdout.trim().split("\n").map((line) => JSON.parse(line).hits[0]);
}

// Where surfaces coincide, either one's texture coordinates are right.
function agrees(ours, theirs, tolerance) {
  if (!ours || theirs.length === 0) return !ours && theirs.length === 0;
  const point = new THREE.Vector3(...ours.point);
  const sameUv = ({ uv, uv1 }) => !uv || [uv, uv1].some((at) => ours.uv && at?.distanceTo(new THREE.Vector2(...ours.uv)) < 2e-3);
  return theirs[0].point.distanceTo(point) < tolerance && theirs.some((hit) => hit.point.distanceTo(point) < tolerance && sameUv(hit));
}

// Gives what differs, or "" if nothing does, or null if three.js finds no surface in the file.
async function difference(file) {
  const meshes = (await meshesOf(file).catch(() => [])).filter((mesh) => mesh.geometry.attributes.position?.count > 2);
  const box = new THREE.Box3();
  for (const mesh of meshes) box.expandByObject(mesh, true);
  const { center, radius } = box.getBoundingSphere(new THREE.Sphere());
  if (!(radius > 0 && radius < 1e9)) return null;
  const camera = new THREE.PerspectiveCamera(45, 1, radius / 10, radius * 10);
  camera.position.copy(center).addScaledVector(new THREE.Vector3(1.1, 1.5, 2.3), radius);
  camera.lookAt(center);
  camera.updateMatrixWorld();
  const cursors = cursorsFor(meshes, camera);
  const caster = new THREE.Raycaster();
  const wrong = ourHits(file, camera, center, cursors).filter((ours, i) => {
    caster.setFromCamera(cursors[i], camera);
    return !agrees(ours, caster.intersectObjects(meshes, false), 1e-3 * radius);
  });
  return wrong.length === 0 ? "" : `${wrong.length} of ${cursors.length} rays differ`;
}

const counts = { passed: 0, failed: 0, skipped: 0 };
async function check(file, name) {
  const fault = await difference(file).catch((error) => error.message);
  const failed = name in excused ? fault === "" : Boolean(fault);
  if (failed) print(`${name}: ${fault || "it is excused, but now agrees"}`);
  counts[failed ? "failed" : fault === "" ? "passed" : "skipped"] += 1;
  return fault === "";
}

const found = () => readdirSync(testModels, { recursive: true }).sort().map((name) => testModels + name);
for (const file of given.length > 0 ? given : found().filter((name) => extname(name).toLowerCase() in loaders)) {
  const name = file.replace(testModels, "");
  if (!(await check(file, name)) || !/\.gl(tf|b)$/i.test(file)) continue;
  for (const [way, packer] of Object.entries(packers)) {
    const packed = join(folder, `${way}.glb`);
    if (await packer(file, packed).then(() => true, () => false)) await check(packed, `${name} (${way})`);
  }
}
rmSync(folder, { recursive: true });
print(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exit(counts.failed > 0 || counts.passed === 0 ? 1 : 0);
