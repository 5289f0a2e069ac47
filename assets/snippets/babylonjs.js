/**
 * Call this in your pointer handler, with the ray that you pick with:
 *   printRayReport(event, engine.getRenderingCanvas(), scene.activeCamera, ray);
 * @param {MouseEvent} event
 * @param {HTMLCanvasElement} canvas
 * @param {import("@babylonjs/core").Camera} camera
 * @param {import("@babylonjs/core").Ray} ray
 */
export function printRayReport(event, canvas, camera, ray) {
  const { left, bottom, width, height } = canvas.getBoundingClientRect();
  const part = camera.viewport; // as fractions of the canvas, measured from its bottom left
  console.log(`window ${innerWidth} ${innerHeight}
framebuffer ${innerWidth * devicePixelRatio} ${innerHeight * devicePixelRatio}
view_rect ${left + part.x * width} ${bottom - (part.y + part.height) * height} ${part.width * width} ${part.height * height}
view ${camera.getViewMatrix().m.join(" ")}
projection ${camera.getProjectionMatrix().m.join(" ")}
cursor ${event.clientX} ${event.clientY}
origin ${ray.origin.asArray().join(" ")}
direction ${ray.direction.asArray().join(" ")}`);
}
