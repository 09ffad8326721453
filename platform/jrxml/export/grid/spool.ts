import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { TextBuffer } from '../zip/text-buffer.js';

const BLOCK_LENGTH = 1 << 16;
const MAX_BYTES_IN_MEMORY = 1 << 22;

/** A render that is given up never reads its spool to the end. */
const abandonedFiles = new FinalizationRegistry<number>(closeSync);

/** Text that has to wait. It is kept deflated: the first 4 MB in memory, the rest in a file that has no name. */
export class Spool {
  /** Each a block, or the length of one in the file. */
  private blocks: (Uint8Array | number)[] = [];
  private readonly text = new TextBuffer();
  private bytesInMemory = 0;
  private file: number | undefined;

  write(text: string): void {
    this.text.write(text);
    if (this.text.length < BLOCK_LENGTH) return;
    this.keep(deflateRawSync(this.text.take(), { level: 1 }));
  }

  /** Gives all text back, once, in pieces that each hold whole writes. */
  *read(): Generator<string> {
    let position = 0;
    try {
      for (const block of this.blocks) {
        const packed = typeof block === 'number' ? Buffer.allocUnsafe(block) : block;
        if (typeof block === 'number') position += readSync(this.file!, packed, 0, block, position);
        yield inflateRawSync(packed).toString();
      }
      if (this.text.length > 0) yield this.text.take().toString();
    } finally {
      this.clear();
    }
  }

  private keep(block: Uint8Array): void {
    if (this.bytesInMemory < MAX_BYTES_IN_MEMORY) {
      this.bytesInMemory += block.length;
      // A copy, because zlib's result is a view of a larger buffer.
      this.blocks.push(new Uint8Array(block));
    } else {
      writeFileSync((this.file ??= this.openFile()), block);
      this.blocks.push(block.length);
    }
  }

  private openFile(): number {
    const path = join(tmpdir(), `vibe-erp-${randomUUID()}`);
    const file = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    abandonedFiles.register(this, file, this);
    return file;
  }

  private clear(): void {
    abandonedFiles.unregister(this);
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
    this.blocks = [];
    this.text.take();
    this.bytesInMemory = 0;
  }
}
