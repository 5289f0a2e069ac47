// Call this in your pointer handler:
//   printRayReport(event, scene, { ray });  // or { point }, if you have only that
// To have the hit checked too, click on one mesh, and say what was picked:
//   printRayReport(event, scene, { ray, meant: mesh, hit: pick.pickedMesh });

/**
 * @param {MouseEvent} event
 * @param {import("@babylonjs/core").Scene} scene
 * @param {object} picked
 * @param {import("@babylonjs/core").Ray} [picked.ray]
 * @param {import("@babylonjs/core").Vector3} [picked.point]
 * @param {import("@babylonjs/core").AbstractMesh} [picked.meant]
 * @param {import("@babylonjs/core").AbstractMesh | null} [picked.hit]
 */
export function printRayReport(event, scene, { ray, point, meant, hit }) {
  const canvas = scene.getEngine().getRenderingCanvas();
  const part = scene.activeCamera?.viewport; // as fractions of the canvas, from its bottom left
  if (!canvas || !part) return;
  const [left, top, width, height] = contentBoxOf(canvas);
  const [w, h] = [part.width * width, part.height * height];
  const [x, y] = [left + part.x * width, top + (1 - part.y) * height - h];
  const cursor = document.pointerLockElement ? [x + w / 2, y + h / 2] : [event.clientX, event.clientY];
  // The scene keeps the matrices that it last drew with.
  const lines = [["cursor", ...cursor], ["window", innerWidth, innerHeight],
    ["framebuffer", innerWidth * devicePixelRatio, innerHeight * devicePixelRatio],
    ["view_rect", x, y, w, h], ["view_projection", ...scene.getTransformMatrix().asArray()]];
  if (ray) lines.push(["origin", ...ray.origin.asArray()], ["direction", ...ray.direction.asArray()]);
  if (point && !(ray && meant)) lines.push(["point", ...point.asArray()]);
  if (meant && ray) {
    const { minimum, maximum } = meant.getRawBoundingInfo(); // this box stands in for the mesh
    lines.push(["object", meant.name], ["model", ...meant.getWorldMatrix().asArray()],
      ["box", ...minimum.asArray(), ...maximum.asArray()], ["max_distance", ray.length]);
  }
  if (meant) lines.push(["meant", meant.name], ["hit", hit === meant ? meant.name : hit ? `${hit.name} #${hit.uniqueId}` : "none"]);
  console.log(lines.map((line) => line.join(" ")).join("\n"));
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
