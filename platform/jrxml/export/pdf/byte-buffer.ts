const LARGEST_HUNDREDTHS = 2 ** 31 - 1;

/** A growing buffer that PDF syntax is written into byte by byte, with no strings in between. */
export class ByteBuffer {
  bytes: Buffer;
  length = 0;

  constructor(capacity: number) {
    this.bytes = Buffer.allocUnsafe(capacity);
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): Buffer {
    if (this.length + count > this.bytes.length) {
      const grown = Buffer.allocUnsafe(2 * this.length + count);
      this.bytes.copy(grown, 0, 0, this.length);
      this.bytes = grown;
    }
    return this.bytes;
  }

  ascii(text: string): void {
    const bytes = this.reserve(text.length);
    let at = this.length;
    if (text.length > 48) at += bytes.write(text, at, 'latin1');
    else for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index);
    this.length = at;
  }

  append(data: Uint8Array): void {
    this.reserve(data.length).set(data, this.length);
    this.length += data.length;
  }

  /** A number to two decimals, and a space. */
  number(value: number): void {
    this.hundredths(Math.round(value * 100));
  }

  hundredths(value: number): void {
    const bytes = this.reserve(14);
    let at = this.length;
    if (value < 0) bytes[at++] = 0x2d;
    const magnitude = Math.min(Math.abs(value), LARGEST_HUNDREDTHS) | 0;
    let whole = (magnitude / 100) | 0;
    const fraction = magnitude - whole * 100;
    for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) at++;
    let digitAt = at++;
    do bytes[digitAt--] = 0x30 + (whole % 10);
    while ((whole = (whole / 10) | 0) > 0);
    if (fraction > 0) {
      bytes[at++] = 0x2e;
      bytes[at++] = 0x30 + ((fraction / 10) | 0);
      if (fraction % 10 > 0) bytes[at++] = 0x30 + (fraction % 10);
    }
    bytes[at++] = 0x20;
    this.length = at;
  }

  /** What has been written, which holds only until the next write. */
  drain(): Buffer {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }
}
