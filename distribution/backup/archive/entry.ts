import { createHash } from 'node:crypto';
import type { Content } from '../../../platform/files/checksum.js';

/** One file of the archive. */
export interface Entry {
  readonly name: string;
  readonly size: number;
  readonly content: Content;
}

/** The archive's files and folders, in their order. */
export const LAYOUT = {
  manifest: 'manifest.json',
  secretsKey: 'secrets.key',
  database: 'database/',
  schema: 'database/schema.json',
  rowsOf: (tableNumber: number) => `database/rows/${tableNumber}/`,
  files: 'files/',
  plugins: 'plugins/',
  checksum: 'checksum.sha256',
} as const;

export function entryOf(name: string, content: string | Uint8Array): Entry {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return { name, size: bytes.length, content: [bytes] };
}

/** One SHA-256 over the names, sizes and bytes of entries. */
export class Checksum {
  private readonly hash = createHash('sha256');

  /** The same entry, which counts as its content is read. */
  watch(entry: Entry): Entry {
    this.hash.update(`${entry.name}\0${entry.size}\0`);
    return { ...entry, content: this.through(entry.content) };
  }

  async add(entry: Entry): Promise<void> {
    await skip(this.watch(entry));
  }

  get value(): string {
    return this.hash.copy().digest('hex');
  }

  private async *through(content: Content): AsyncIterable<Uint8Array> {
    for await (const chunk of content) {
      this.hash.update(chunk);
      yield chunk;
    }
  }
}

export async function skip({ content }: Entry): Promise<void> {
  for await (const chunk of content) void chunk;
}

export async function bytesOf(content: Content): Promise<Buffer> {
  const chunks = [];
  for await (const chunk of content) chunks.push(chunk);
  return Buffer.concat(chunks);
}
