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
  restartOwnMethod(andGrade: boolean): void;
}

interface RuntimeOptions {
  page: object;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
}

declare function createPickray(options: RuntimeOptions): Promise<Program>;
// The user writes this function in the editor.
declare function pickRay(question: object): { origin: ArrayLike<number>; direction: ArrayLike<number> };
