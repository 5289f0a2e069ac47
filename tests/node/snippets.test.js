// The snippet for Babylon.js, run in that library with a stand-in for the canvas: correct, and with faults put in.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mock, test } from "node:test";
import * as BABYLON from "@babylonjs/core";
import { printRayReport } from "../../assets/snippets/babylonjs.js";

// The canvas has a border of 10 pixels around its content.
const box = { left: 200, top: 40 };
const canvas = { offsetWidth: 1020, getBoundingClientRect: () => ({ left: 190, top: 30, width: 1020, height: 620 }) };
const getComputedStyle = () => ({ getPropertyValue: (name) => (name.startsWith("border") ? "10px" : "0px") });

function diagnosis(onClick) {
  const log = mock.method(console, "log", () => {});
  for (let i = 0; i < 7; ++i) onClick({ clientX: 260 + 140 * i, clientY: 80 + ((i * 230) % 520) });
  const input = log.mock.calls.map((call) => call.arguments[0]).join("\n");
  log.mock.restore();
  const { fault, explanations } = JSON.parse(execFileSync(process.env.PICKRAY, ["diagnose", "--report", "-", "--json"], { input }));
  return [fault, ...explanations.flat()];
}

test("Babylon.js", () => {
  for (const rightHanded of [false, true]) {
    const scene = new BABYLON.Scene(new BABYLON.NullEngine({ renderWidth: 1000, renderHeight: 600 }));
    scene.useRightHandedSystem = rightHanded;
    const camera = new BABYLON.FreeCamera("camera", new BABYLON.Vector3(4, 3, -7), scene);
    camera.setTarget(new BABYLON.Vector3(0, 1, 0));
    camera.viewport = new BABYLON.Viewport(0.05, 0.02, 0.9, 0.95);
    const crate = BABYLON.MeshBuilder.CreateBox("crate", { size: 30 }, scene);
    crate.position = new BABYLON.Vector3(-9, -4, 20);
    scene.render();
    scene.getEngine().getRenderingCanvas = () => canvas;
    Object.assign(globalThis, { innerWidth: 1280, innerHeight: 720, devicePixelRatio: 2, document: {}, getComputedStyle });
    const rayAt = (event, left = box.left, top = box.top) => scene.createPickingRay(event.clientX - left, event.clientY - top, null, camera);
    const picking = (left, top) => (event) => printRayReport(event, scene, { ray: rayAt(event, left, top) });
    const hitting = (length) => (event) => {
      const ray = Object.assign(rayAt(event), { length });
      if (scene.pickWithRay(rayAt(event)).hit) printRayReport(event, scene, { ray, meant: crate, hit: scene.pickWithRay(ray).pickedMesh });
    };
    assert.deepEqual(diagnosis(hitting(1000)), ["none"]);
    assert.deepEqual(diagnosis(hitting(5)).slice(0, 2), ["hit", "ray-too-short"]);
    assert.deepEqual(diagnosis((event) => printRayReport(event, scene, { point: rayAt(event).origin.add(rayAt(event).direction) })), ["none"]);
    assert.deepEqual(diagnosis(picking(box.left, box.top)), ["none"]);
    assert.deepEqual(diagnosis(picking(0, 0)), ["scale-offset"]);
    delete globalThis.document; // or else Babylon.js would take this for a browser
  }
});
