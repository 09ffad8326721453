const MAX_BYTES_OF_CODE_UNIT = 3;

/** Gathers text as UTF-8. A string that grew piece by piece would keep every piece alive for the collector to copy. */
export class TextBuffer {
  private bytes = Buffer.alloc(0);
  length = 0;

  write(text: string): void {
    const needed = this.length + text.length * MAX_BYTES_OF_CODE_UNIT;
    if (needed > this.bytes.length) {
      const grown = Buffer.allocUnsafe(this.length + needed);
      this.bytes.copy(grown, 0, 0, this.length);
      this.bytes = grown;
    }
    this.length += this.bytes.write(text, this.length);
  }

  /** Empties the buffer. The bytes hold until the next write. */
  take(): Buffer {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }
}
