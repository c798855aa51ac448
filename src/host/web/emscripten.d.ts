// What Emscripten's runtime offers to library.js and to the page.

interface EmscriptenFiles {
  analyzePath(path: string): { path: string; exists: boolean };
  chdir(path: string): void;
  mkdirTree(path: string): void;
  readFile(path: string): Uint8Array<ArrayBuffer>;
  rename(from: string, to: string): void;
  unlink(path: string): void;
  utime(path: string, accessedMs: number, modifiedMs: number): void;
  writeFile(path: string, bytes: Uint8Array, options: { canOwn: boolean }): void;
}

declare const Module: { page: import('./site/page.js').Page; FS: EmscriptenFiles };
declare const LibraryManager: { library: object };
declare const Asyncify: { handleSleep(start: (wake: (result?: number) => void) => void): number };
declare const HEAP32: Int32Array, HEAPU32: Uint32Array, HEAPU8: Uint8Array, HEAPF32: Float32Array;
declare function mergeInto(library: object, functions: object): void;
declare function allocateUTF8(text: string): number;
declare function UTF8ToString(address: number): string;
declare function _malloc(size: number): number;
