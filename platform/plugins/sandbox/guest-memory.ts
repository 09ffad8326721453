const PAGE_BYTES = 64 * 1024;
// What the QuickJS build asks for at the least.
const INITIAL_PAGES = 256;

/** A guest's whole memory. QuickJS's own memory limit lets far more through; the maximum of a WASM memory holds. */
export class GuestMemory extends WebAssembly.Memory {
  /** The last attempt to grow failed. */
  isExhausted = false;

  constructor(maxBytes: number) {
    super({ initial: INITIAL_PAGES, maximum: Math.ceil(maxBytes / PAGE_BYTES) });
  }

  override grow(pages: number): number {
    this.isExhausted = true;
    const previousPages = super.grow(pages);
    this.isExhausted = false;
    return previousPages;
  }
}
