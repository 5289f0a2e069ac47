// Real text that lies over the canvas: the report's box and the finding in Fix my ray, and the editor. Explore's
// steps are here too, for a screen reader.
const reportField = /** @type {HTMLTextAreaElement} */ (element("report"));
let reportVersion = -1;
let findingHtml = "";
let stepsTimer = 0;

/** @type {(id: string, shown: boolean, box: Box, scale: number) => void} */
function placeOverlay(id, shown, { x, y, width, height }, scale) {
  const overlay = element(id);
  const hidden = !shown || (id === "editor" && !editorIsOpen);
  if (hidden && overlay.contains(document.activeElement)) keys.focus({ preventScroll: true });
  if (overlay.hidden !== hidden) overlay.hidden = hidden;
  if (hidden) return;
  Object.assign(overlay.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px`, fontSize: `${13 * scale}px` });
}

/** @type {(text: string, version: number, html: string) => void} */
function showReport(text, version, html) {
  if (version !== reportVersion) reportField.value = text;
  if (html !== findingHtml) element("finding").innerHTML = html;
  [reportVersion, findingHtml] = [version, html];
}

// Writing the steps in every frame would slow the mouse, and a screen reader could not keep up.
function updateStepsSoon() {
  clearTimeout(stepsTimer);
  stepsTimer = window.setTimeout(() => {
    const steps = element("steps");
    const result = () => steps.querySelector(".result")?.textContent ?? "";
    const before = result();
    steps.innerHTML = program.stepsHtml();
    if (before && result() !== before) element("focus-news").textContent = result();
  }, 400);
}

function listenToOverlays() {
  reportField.addEventListener("input", () => {
    program.editReport(reportField.value);
    wake();
  });
  element("finding").addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement) program.actOnFinding(target.value);
    wake();
  });
}
