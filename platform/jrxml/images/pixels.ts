/** A decoded image: rows from the top, three bytes of colour and one of opacity for each pixel. */
export class Pixels {
  readonly width: number;
  readonly height: number;
  readonly colors: Uint8Array;
  readonly alpha: Uint8Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.colors = new Uint8Array(3 * width * height);
    this.alpha = new Uint8Array(width * height);
  }

  set(x: number, y: number, red: number, green: number, blue: number, alpha: number): void {
    if (x >= this.width || y < 0 || y >= this.height) return;
    const at = y * this.width + x;
    this.colors[3 * at] = red;
    this.colors[3 * at + 1] = green;
    this.colors[3 * at + 2] = blue;
    this.alpha[at] = alpha;
  }
}

/** The sample at `index` of a row that starts at byte `start`, with 1, 2, 4, 8 or 16 bits to a sample. */
export function sampleAt(bytes: Uint8Array, start: number, index: number, depth: number): number {
  if (depth === 8) return bytes[start + index]!;
  if (depth === 16) return (bytes[start + 2 * index]! << 8) | bytes[start + 2 * index + 1]!;
  const bit = index * depth;
  return (bytes[start + (bit >> 3)]! >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}
