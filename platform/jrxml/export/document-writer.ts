import type { PrintDocument, PrintEvent } from '../print/page.js';

/** Turns filled pages into the bytes of one document. */
export interface DocumentWriter {
  /** Of a text whose encoding the template may choose. */
  readonly charset?: string;
  write(event: PrintEvent): void;
  /** The bytes that are ready, once they make a worthwhile chunk. */
  take(): Uint8Array | undefined;
  /** The rest, in pieces. */
  end(): Iterable<Uint8Array>;
}

export interface WriterClass {
  new (document: PrintDocument, warn: (message: string) => void): DocumentWriter;
  /** A page with no more placeholders than this is written at once. Any other waits a while for their content. */
  readonly cheapPlaceholders?: number;
}
