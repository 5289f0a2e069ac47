// What src/app/web/main.cpp offers. The page's scripts share one scope, so this is global too.
interface Program {
  FS: { writeFile(path: string, bytes: Uint8Array): void; unlink(path: string): void };
  start(link: string, stateBeforeReload: string): void;
  stateForReload(): string;
  hasEvents(): boolean;
  frame(milliseconds: number): number;
  followLink(link: string): void;
  resize(width: number, height: number, pixelsAcross: number, pixelsDown: number, density: number): void;
  post(kind: string, x: number, y: number, code: number, action: number, modifiers: number): void;
  postKey(place: string, letter: string, action: number, modifiers: number): number;
  paste(text: string): void;
  wantsText(): boolean;
  setSystemTheme(dark: boolean): void;
  leftFullScreen(): void;
  setGraphics(present: boolean): void;
  hasUnsavedWork(): boolean;
  finishCopy(copied: boolean): void;
  showWarning(text: string): void;
  showError(text: string): void;
  openFiles(names: string): void;
  readAhead(path: string, asObject: boolean): void;
  reportProgress(fraction: number, building: boolean): void;
  finishReading(results: [string, Uint8Array][], error: string): void;
  restartOwnMethod(andMark: boolean): void;
}

interface RuntimeOptions {
  page: object;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
}

declare function createPickray(options: RuntimeOptions): Promise<Program>;
// Whoever uses the page writes this one.
declare function pickRay(question: object): { origin: ArrayLike<number>; direction: ArrayLike<number> };
