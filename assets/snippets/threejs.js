/**
 * Call this in your click handler, once you have set the raycaster:
 *   printRayReport(event, renderer.domElement, camera, raycaster.ray);
 * @param {MouseEvent} event
 * @param {HTMLCanvasElement} canvas
 * @param {import("three").Camera} camera
 * @param {import("three").Ray} ray
 */
export function printRayReport(event, canvas, camera, ray) {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  console.log(`window ${innerWidth} ${innerHeight}
framebuffer ${innerWidth * devicePixelRatio} ${innerHeight * devicePixelRatio}
view_rect ${left} ${top} ${width} ${height}
camera ${camera.matrixWorld.elements.join(" ")}
projection ${camera.projectionMatrix.elements.join(" ")}
cursor ${event.clientX} ${event.clientY}
origin ${ray.origin.toArray().join(" ")}
direction ${ray.direction.toArray().join(" ")}`);
}
