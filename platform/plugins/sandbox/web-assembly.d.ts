// The part of the WebAssembly global that the sandbox uses. TypeScript declares it only together with the DOM.
declare namespace WebAssembly {
  type Module = object;

  class Memory {
    constructor(limits: { initial: number; maximum: number });
    readonly buffer: ArrayBuffer;
    grow(pages: number): number;
  }

  function compile(bytes: Uint8Array): Promise<Module>;
}
