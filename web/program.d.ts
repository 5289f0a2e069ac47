// The functions that src/app/web/main.cpp exports. The web page's scripts share one scope, so these types are global.
interface Program {
  FS: { writeFile(path: string, bytes: Uint8Array): void; unlink(path: string): void };
  start(link: string, stateBeforeReload: string): void;
  stateForReload(): string;
  hasEvents(): boolean;
  frame(milliseconds: number): number;
  followLink(link: string): void;
  resize(width: number, height: number, pixelsAcross: number, pixelsDown: number, pixelRatio: number): void;
  post(kind: string, x: number, y: number, code: number, action: number, modifiers: number): void;
  postKey(place: string, letter: string, action: number, modifiers: number): number;
  paste(text: string): void;
  wantsText(): boolean;
  expectTouch(): void;
  setSystemTheme(dark: boolean): void;
  leftFullScreen(): void;
  setGraphics(present: boolean): void;
  hasUnsavedWork(): boolean;
  finishCopy(copied: boolean): void;
  showWarning(text: string): void;
  showError(text: string): void;
  openFiles(names: string): void;
  readAhead(path: string, asObject: boolean): void;
  reportProgress(fraction: number, stage: string): void;
  finishReading(results: [string, Uint8Array][], error: string): void;
  restartOwnMethod(andGrade: boolean, part: string): void;
  stepsHtml(): string;
  editReport(text: string): void;
  actOnFinding(action: string): void;

  openBook(link: string, inAnyCase: boolean): boolean;
  // The actions on a figure are "point", "grab", "drag", "let go", "put", "nudge" and "click", where `item` is a handle.
  // The others are "light" (a term), "check" (an answer), "guess" (at a mystery), "help" and "read".
  actInBook(section: number, action: string, item: number, x: number, y: number, text: string): void;
  runBookCommand(command: string, section: number, text: string): void;
  bookParts(section: number): Record<string, string>;
  bookFigure(section: number, width: number, height: number, pixelRatio: number, byTouch: boolean): DrawnFigure | undefined;
  writeNotes(): number;
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface ScenePicture extends Box {
  pixels: Uint8ClampedArray<ArrayBuffer>;
  pixelsAcross: number;
  opacity: number;
  isBackground: boolean;
}

interface DrawnFigure {
  under: string;
  over: string;
  handles: (Box & { name: string })[];
  pictures?: ScenePicture[]; // only if they have changed
  lacksScene: boolean;
  litTerm: string;
  description: string;
}

interface CodeEditor {
  readonly value: string;
  readonly textarea: HTMLTextAreaElement;
  readonly lines: HTMLCollectionOf<HTMLDivElement>;
  remove(): void;
}

interface RuntimeOptions {
  page: object;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
}

declare function createPickray(options: RuntimeOptions): Promise<Program>;
// web/editor/library.js defines this.
declare function createCodeEditor(holder: HTMLElement, code: string, onChange: (code: string) => void): CodeEditor;
// The user writes this function in the editor.
declare function pickRay(question: object): { origin: ArrayLike<number>; direction: ArrayLike<number> };
declare function nearestHit(ray: object, objects: object[]): { index: number; distance: number };
declare function hitPlane(ray: object, point: number[], normal: number[]): number;
declare function hitSphere(ray: object, centre: number[], radius: number): number;
declare function hitBox(ray: object, low: number[], high: number[]): number;
declare function hitTriangle(ray: object, a: number[], b: number[], c: number[]): number;
