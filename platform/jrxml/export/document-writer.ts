import type { PrintDocument, PrintEvent } from '../print/page.js';

/** Turns filled pages into the bytes of one document. */
export interface DocumentWriter {
  write(event: PrintEvent): void;
  /** The bytes that are ready, once they make a worthwhile chunk. */
  take(): Uint8Array | undefined;
  /** The rest. */
  end(): Uint8Array;
}

export type WriterClass = new (document: PrintDocument, warn: (message: string) => void) => DocumentWriter;
