// The module that Emscripten writes.

export default function createModule(options: {
  page: import('./page.js').Page;
  wasmBinary: ArrayBuffer;
  onExit(): void;
  onAbort(cause: unknown): void;
  preRun: ((module: { ENV: Record<string, string> }) => void)[];
}): Promise<{ FS: EmscriptenFiles; callMain(args: string[]): void }>;
