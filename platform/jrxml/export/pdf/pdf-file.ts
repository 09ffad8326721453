import { deflateSync } from 'node:zlib';
import { ByteBuffer } from './byte-buffer.js';

/** Below this, the filter's own name and header cost more than it saves. */
const SHORTEST_COMPRESSED = 160;
/** On page content, higher levels take three times as long for a tenth less. */
const FAST = { level: 1 };

/** The numbered objects of a PDF, written once each and in any order. Only their offsets are kept. */
export class PdfFile {
  private readonly output = new ByteBuffer(16 * 1024);
  private readonly offsets: number[] = [];
  private taken = 0;

  constructor() {
    this.output.ascii('%PDF-1.7\n%\xe2\xe3\xcf\xd3\n');
  }

  get pendingBytes(): number {
    return this.output.length;
  }

  /** A number for an object that is referred to now and written later. */
  reserve(): number {
    return this.offsets.push(0);
  }

  write(body: string, object = this.reserve()): number {
    this.offsets[object - 1] = this.taken + this.output.length;
    this.output.ascii(`${object} 0 obj\n${body}\nendobj\n`);
    return object;
  }

  /** `entries` are those of the stream's dictionary, without its length and filter. */
  writeStream(entries: string, data: Uint8Array, object = this.reserve()): number {
    if (data.length < SHORTEST_COMPRESSED) return this.writeEncodedStream(entries, data, object);
    return this.writeEncodedStream(`${entries}/Filter/FlateDecode`, deflateSync(data, FAST), object);
  }

  writeEncodedStream(entries: string, data: Uint8Array, object = this.reserve()): number {
    this.offsets[object - 1] = this.taken + this.output.length;
    this.output.ascii(`${object} 0 obj\n<<${entries}/Length ${data.length}>>stream\n`);
    this.output.append(data);
    this.output.ascii('\nendstream\nendobj\n');
    return object;
  }

  writeTrailer(entries: string): void {
    const { output, offsets } = this;
    const start = this.taken + output.length;
    output.ascii(`xref\n0 ${offsets.length + 1}\n0000000000 65535 f \n`);
    for (const offset of offsets) output.ascii(`${String(offset).padStart(10, '0')} 00000 n \n`);
    output.ascii(`trailer\n<</Size ${offsets.length + 1}${entries}>>\nstartxref\n${start}\n%%EOF\n`);
  }

  /** The bytes written since the last call, in memory of their own so that they can be sent to another thread. */
  take(): Uint8Array {
    this.taken += this.output.length;
    return new Uint8Array(this.output.drain());
  }
}
