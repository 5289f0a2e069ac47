// Before you first render, write:
//   const printRayReport = watchScene(scene);
// Then, in your click handler:
//   printRayReport(event, { raycaster });  // or { point }, if you have only that
// To have the hit checked too, click on one object, and say what was picked:
//   printRayReport(event, { raycaster, meant: mesh, hit: hits[0]?.object });

/** @typedef {import("three").Object3D} Object3D */
/** @typedef {{canvas: HTMLCanvasElement, part: number[], view: number[], projection: number[]}} View */
/** @typedef {{raycaster?: import("three").Raycaster, point?: import("three").Vector3, meant?: Object3D, hit?: Object3D}} Picked */

/** @param {import("three").Scene} scene */
export function watchScene(scene) {
  /** @type {Map<string, View>} What the renderer last drew in each viewport. */
  const views = new Map();
  const earlier = scene.onAfterRender;
  scene.onAfterRender = (...given) => {
    const [renderer, , camera] = given;
    const target = renderer.getRenderTarget() ?? renderer.domElement;
    const gl = renderer.getContext();
    const [x, y, w, h] = gl.getParameter(gl.VIEWPORT);
    const part = [x / target.width, 1 - (y + h) / target.height, w / target.width, h / target.height];
    views.delete(String(part));
    views.set(String(part), { canvas: renderer.domElement, part,
      view: camera.matrixWorldInverse.toArray(), projection: camera.projectionMatrix.toArray() });
    earlier.apply(scene, given);
  };
  /** @type {(event: MouseEvent, picked: Picked) => void} */
  return (event, picked) => console.log(reportOf(event, [...views.values()].reverse(), picked));
}

/** @type {(event: MouseEvent, views: View[], picked: Picked) => string} */
function reportOf(event, views, { raycaster, point, meant, hit }) {
  if (views.length === 0) return "The scene has not been rendered since watchScene was called.";
  const placed = views.map((view) => {
    const [left, top, width, height] = contentBoxOf(view.canvas);
    const [x, y, w, h] = view.part.map((part, i) => part * (i % 2 ? height : width));
    const cursor = document.pointerLockElement
      ? [left + x + w / 2, top + y + h / 2] : [event.clientX, event.clientY];
    const ndc = [(2 * (cursor[0] - left - x)) / w - 1, 1 - (2 * (cursor[1] - top - y)) / h];
    return { ...view, rect: [left + x, top + y, w, h], cursor, ndc };
  });
  const shown = placed.find(({ ndc }) => ndc.every((value) => Math.abs(value) <= 1)) ?? placed[0];
  const lines = [["cursor", ...shown.cursor], ["window", innerWidth, innerHeight],
    ["framebuffer", innerWidth * devicePixelRatio, innerHeight * devicePixelRatio],
    ["view_rect", ...shown.rect], ["view", ...shown.view], ["projection", ...shown.projection]];
  if (raycaster) lines.push(["origin", ...raycaster.ray.origin], ["direction", ...raycaster.ray.direction]);
  if (raycaster && raycaster.far < Infinity) lines.push(["max_distance", raycaster.far]);
  if (point) lines.push(["point", ...point]);
  if (meant) {
    const name = meant.name || `#${meant.id}`;
    meant.traverseVisible((part) => lines.push(...meshLines(name, part, shown)));
    const hitName = hit && meant.getObjectById(hit.id) ? name : hit && `${hit.name} #${hit.id}`;
    lines.push(["meant", name], ["hit", hitName ?? "none"]);
  }
  return lines.map((line) => line.join(" ")).join("\n");
}

// Prints the triangles that are drawn nearest to the cursor. It ignores instances.
/** @type {(name: string, part: Object3D, shown: View & {ndc: number[]}) => (string | number)[][]} */
function meshLines(name, part, { view, projection, ndc }) {
  const mesh = /** @type {import("three").Mesh} */ (part);
  if (!mesh.isMesh) return [];
  const { index, attributes, boundingSphere } = mesh.geometry;
  const matrix = (/** @type {number[]} */ numbers) => mesh.matrixWorld.clone().fromArray(numbers);
  const toNdc = matrix(projection).multiply(matrix(view)).multiply(mesh.matrixWorld);
  const triangles = [];
  for (let first = 0; first + 2 < (index ?? attributes.position).count; first += 3) {
    const corners = [first, first + 1, first + 2].map((i) =>
      mesh.getVertexPosition(index?.getX(i) ?? i, mesh.position.clone()));
    const places = corners.map((corner) => corner.clone().applyMatrix4(toNdc).toArray());
    const gaps = ndc.map((cursor, axis) => Math.max(0, cursor - Math.max(...places.map((p) => p[axis])),
      Math.min(...places.map((p) => p[axis])) - cursor));
    const isClipped = places.some((place) => Math.abs(place[2]) > 1); // so its place is unknown
    triangles.push({ corners, gap: isClipped ? 1e-9 : Math.hypot(...gaps) });
  }
  const nearest = triangles.sort((a, b) => a.gap - b.gap).slice(0, 60);
  return [["object", name], ["model", ...mesh.matrixWorld.elements],
    ...(boundingSphere ? [["bounds", ...boundingSphere.center, boundingSphere.radius]] : []),
    ...nearest.map(({ corners }) => ["triangle", ...corners.flatMap((corner) => corner.toArray())])];
}

// The part of the page that shows the canvas's pixels, without its CSS border and padding.
/** @param {HTMLCanvasElement} canvas */
function contentBoxOf(canvas) {
  const box = canvas.getBoundingClientRect();
  const style = getComputedStyle(canvas);
  const zoom = box.width / canvas.offsetWidth; // from a CSS transform
  const [left, right, top, bottom] = ["left", "right", "top", "bottom"].map((side) =>
    zoom * (parseFloat(style.getPropertyValue(`border-${side}-width`)) +
      parseFloat(style.getPropertyValue(`padding-${side}`))));
  return [box.left + left, box.top + top, box.width - left - right, box.height - top - bottom];
}
