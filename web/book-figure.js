// One live figure in the book. The program draws it as SVG and pictures; this shows those, and sends input back.
const svgNamespace = "http://www.w3.org/2000/svg";

/** @type {Record<string, [number, number]>} */
const arrowSteps = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

class LiveFigure {
  width = 0;
  height = 0;
  /** @type {HTMLElement[]} */
  handles = [];
  /** @type {HTMLCanvasElement[]} */
  pictures = [];
  lastHandle = 0; // the one that a click in the figure moves
  isDragging = false;

  /**
   * @param {HTMLElement} stage
   * @param {(action: string, item?: number, x?: number, y?: number) => void} act
   */
  constructor(stage, act) {
    this.stage = stage;
    this.act = act;
    this.layers = [0, 1].map(() => stage.appendChild(document.createElementNS(svgNamespace, "svg")));
    for (const layer of this.layers) layer.setAttribute("aria-hidden", "true");
    this.note = stage.appendChild(document.createElement("p"));
    stage.addEventListener("pointermove", (event) => {
      if (event.pointerType === "mouse" && !this.isDragging) act("point", 0, ...this.placeOf(event));
    });
    stage.addEventListener("pointerleave", () => this.isDragging || act("light"));
    stage.addEventListener("click", (event) => {
      if (!this.handles.includes(/** @type {HTMLElement} */ (event.target))) act("put", this.lastHandle, ...this.placeOf(event));
    });
  }

  /** @type {(event: MouseEvent) => [number, number]} */
  placeOf(event) {
    const box = this.stage.getBoundingClientRect();
    return [((event.clientX - box.left) * this.width) / box.width, ((event.clientY - box.top) * this.height) / box.height];
  }

  // While the figure is shrunk for a phone's keyboard, it keeps its layout and is only scaled. Returns true if its size changed.
  measure() {
    const { clientWidth, clientHeight } = this.stage;
    if (this.stage.closest(".typing") || clientWidth === 0 || (clientWidth === this.width && clientHeight === this.height)) return false;
    [this.width, this.height] = [clientWidth, clientHeight];
    return true;
  }

  /** @type {(element: HTMLElement, box: Box, withSize: boolean) => void} */
  place(element, { x, y, width, height }, withSize) {
    const percent = (/** @type {number} */ part, /** @type {number} */ whole) => `${(100 * part) / whole}%`;
    Object.assign(element.style, { left: percent(x, this.width), top: percent(y, this.height) });
    if (withSize) Object.assign(element.style, { width: percent(width, this.width), height: percent(height, this.height) });
  }

  /** @param {DrawnFigure} drawn */
  show(drawn) {
    [drawn.under, drawn.over].forEach((elements, i) => {
      this.layers[i].setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
      this.layers[i].innerHTML = elements;
    });
    this.note.textContent = drawn.lacksScene ? sceneNote() : "";
    if (drawn.pictures) this.showPictures(drawn.pictures);
    while (this.handles.length > drawn.handles.length) this.handles.pop()?.remove();
    while (this.handles.length < drawn.handles.length) this.handles.push(this.addHandle(this.handles.length));
    drawn.handles.forEach((handle, i) => {
      // A handle that has left the figure waits at its edge, so that it can be brought back.
      const [x, y] = [Math.min(Math.max(handle.x, 0), this.width), Math.min(Math.max(handle.y, 0), this.height)];
      this.place(this.handles[i], { ...handle, x, y }, false);
      this.handles[i].setAttribute("aria-label", `Move ${handle.name}`);
      this.handles[i].setAttribute("aria-valuenow", String(Math.round((100 * x) / this.width)));
      this.handles[i].setAttribute("aria-valuetext", drawn.description || handle.name);
    });
  }

  /** @param {ScenePicture[]} pictures */
  showPictures(pictures) {
    while (this.pictures.length > pictures.length) this.pictures.pop()?.remove();
    pictures.forEach((picture, i) => {
      const target = (this.pictures[i] ??= this.stage.appendChild(document.createElement("canvas")));
      const image = new ImageData(picture.pixels, picture.pixelsAcross);
      Object.assign(target, { width: image.width, height: image.height, className: picture.isBackground ? "" : "between" });
      target.setAttribute("aria-hidden", "true");
      target.style.opacity = String(picture.opacity);
      target.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
      this.place(target, picture, true);
    });
  }

  // It is a slider because a screen reader then passes the arrow keys on, and reads the new value.
  /** @param {number} index */
  addHandle(index) {
    const handle = Object.assign(document.createElement("div"), { className: "handle", tabIndex: 0 });
    handle.setAttribute("role", "slider");
    handle.addEventListener("focus", () => (this.lastHandle = index));
    handle.addEventListener("keydown", (event) => {
      const steps = arrowSteps[event.key];
      if (event.ctrlKey || event.altKey || event.metaKey || (!steps && event.key !== "Enter" && event.key !== " ")) return;
      event.preventDefault();
      const size = event.shiftKey ? 1 / 6 : 1;
      if (steps) this.act("nudge", index, size * steps[0], size * steps[1]);
      else this.act("click");
    });
    handle.addEventListener("pointerdown", (event) => {
      handle.setPointerCapture(event.pointerId);
      this.isDragging = true;
      this.lastHandle = index;
      this.act("grab", index, ...this.placeOf(event));
    });
    handle.addEventListener("pointermove", (event) => this.isDragging && this.act("drag", index, ...this.placeOf(event)));
    for (const type of ["pointerup", "pointercancel"]) {
      handle.addEventListener(type, () => {
        if (this.isDragging) this.act("let go");
        this.isDragging = false;
      });
    }
    return this.stage.appendChild(handle);
  }
}
