// A model as three.js reads it, with no browser, in the file's own units and axes.
import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { JSDOM } from "jsdom";
import { MeshoptDecoder } from "meshoptimizer";
import * as THREE from "three";
import { ThreeMFLoader } from "three/addons/loaders/3MFLoader.js";
import { ColladaLoader } from "three/addons/loaders/ColladaLoader.js";
import { FBXLoader } from "three/addons/loaders/FBXLoader.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { OBJLoader } from "three/addons/loaders/OBJLoader.js";
import { PLYLoader } from "three/addons/loaders/PLYLoader.js";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { TDSLoader } from "three/addons/loaders/TDSLoader.js";
import { withoutDraco } from "./pack.js";

const { window } = new JSDOM();
Object.assign(globalThis, { window, self: globalThis, document: window.document, DOMParser: window.DOMParser });
window.URL.createObjectURL = () => "";
THREE.TextureLoader.prototype.load = (url, done) => {
  const texture = new THREE.Texture();
  done?.(texture);
  return texture;
};
THREE.FileLoader.prototype.load = (url, done, progress, fail) => {
  if (url.startsWith("data:")) return done(own(Buffer.from(url.split(",")[1], "base64")));
  return existsSync(url) ? done(own(readFileSync(url))) : fail(new Error(`${url} is missing`));
};

const own = (buffer) => new Uint8Array(buffer).buffer;

// The loaders turn and scale a file to y up and metres.
function unconverted(root) {
  root.rotation.set(0, 0, 0);
  root.scale.set(1, 1, 1);
  return root;
}

async function loadGltf(bytes, file) {
  // three.js unpacks Draco in a web worker, so Google's decoder is run beforehand.
  const plain = bytes.includes("KHR_draco_mesh_compression") ? await withoutDraco(file) : bytes;
  return (await new GLTFLoader().setMeshoptDecoder(MeshoptDecoder).parseAsync(own(plain), `${dirname(resolve(file))}/`)).scene;
}

function loadPly(bytes) {
  const geometry = new PLYLoader().parse(own(bytes));
  return bytes.includes("element face") ? new THREE.Mesh(geometry) : new THREE.Group();
}

export const loaders = {
  ".gltf": loadGltf,
  ".glb": loadGltf,
  ".obj": (bytes) => new OBJLoader().parse(bytes.toString()),
  ".stl": (bytes) => new THREE.Mesh(new STLLoader().parse(own(bytes))),
  ".ply": loadPly,
  ".fbx": (bytes) => {
    const root = new FBXLoader().parse(own(bytes), "");
    return root.userData.transformData ? root : unconverted(root);
  },
  ".dae": (bytes) => unconverted(new ColladaLoader().parse(bytes.toString(), "").scene),
  ".3ds": (bytes) => new TDSLoader().parse(own(bytes), ""),
  ".3mf": (bytes) => new ThreeMFLoader().parse(own(bytes)),
};

// Its meshes, posed and two-sided.
export async function meshesOf(file) {
  const root = await loaders[extname(file).toLowerCase()](readFileSync(file), file);
  root.updateMatrixWorld(true);
  const meshes = [];
  root.traverse((object) => object.isMesh && meshes.push(object));
  for (const mesh of meshes) {
    mesh.material = new THREE.MeshBasicMaterial({ side: THREE.DoubleSide });
    if (mesh.isSkinnedMesh) mesh.computeBoundingSphere();
  }
  return meshes;
}
