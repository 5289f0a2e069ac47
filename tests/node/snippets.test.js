// The snippets for three.js and Babylon.js, run in those libraries: sound, and with a fault put in.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mock, test } from "node:test";
import * as BABYLON from "@babylonjs/core";
import * as THREE from "three";
import { printRayReport as printBabylon } from "../../assets/snippets/babylonjs.js";
import { printRayReport as printThree } from "../../assets/snippets/threejs.js";

Object.assign(globalThis, { innerWidth: 1280, innerHeight: 720, devicePixelRatio: 2 });
const box = { left: 200, top: 40, width: 1000, height: 600, bottom: 640 };
const canvas = { getBoundingClientRect: () => box };

function diagnosis(onClick) {
  const log = mock.method(console, "log", () => {});
  for (let i = 0; i < 7; ++i) onClick({ clientX: 260 + 140 * i, clientY: 80 + ((i * 230) % 520) });
  const input = log.mock.calls.map((call) => call.arguments[0]).join("\n");
  log.mock.restore();
  const { fault, explanations } = JSON.parse(execFileSync(process.env.PICKRAY, ["diagnose", "--report", "-", "--json"], { input }));
  return [fault, ...explanations.flat()];
}

test("three.js", () => {
  const inCanvas = (e) => new THREE.Vector2((2 * (e.clientX - box.left)) / box.width - 1, 1 - (2 * (e.clientY - box.top)) / box.height);
  const inWindow = (e) => new THREE.Vector2((2 * e.clientX) / innerWidth - 1, 1 - (2 * e.clientY) / innerHeight);
  for (const camera of [new THREE.PerspectiveCamera(50, 1000 / 600), new THREE.OrthographicCamera(-5, 5, 3, -3)]) {
    const rig = new THREE.Group().add(camera);
    rig.position.set(1, 0, -2);
    camera.position.set(4, 3, 7);
    camera.lookAt(0, 1, 0);
    rig.updateMatrixWorld();
    const picking = (ndc, spoil) => (event) => {
      const caster = new THREE.Raycaster();
      caster.setFromCamera(ndc(event), camera);
      spoil?.(caster.ray);
      printThree(event, canvas, camera, caster.ray);
    };
    assert.deepEqual(diagnosis(picking(inCanvas)), ["none"]);
    assert.deepEqual(diagnosis(picking(inWindow)), ["scale-offset", "window-for-viewport"]);
    if (camera.isPerspectiveCamera)
      assert.deepEqual(diagnosis(picking(inCanvas, (ray) => ray.origin.copy(camera.position))), ["other-space"]);
  }
});

test("Babylon.js", () => {
  for (const rightHanded of [false, true]) {
    const scene = new BABYLON.Scene(new BABYLON.NullEngine({ renderWidth: 1000, renderHeight: 600 }));
    scene.useRightHandedSystem = rightHanded;
    const camera = new BABYLON.FreeCamera("camera", new BABYLON.Vector3(4, 3, -7), scene);
    camera.setTarget(new BABYLON.Vector3(0, 1, 0));
    camera.viewport = new BABYLON.Viewport(0.05, 0.02, 0.9, 0.95);
    const picking = (left, top) => (event) =>
      printBabylon(event, canvas, camera, scene.createPickingRay(event.clientX - left, event.clientY - top, null, camera));
    assert.deepEqual(diagnosis(picking(box.left, box.top)), ["none"]);
    assert.deepEqual(diagnosis(picking(0, 0)), ["scale-offset"]);
  }
});
