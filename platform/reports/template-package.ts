import { createHash } from 'node:crypto';

/** The files that a template may name, ready to be handed to render threads. */
export interface TemplatePackage {
  /** A hash of every path and byte, so a cached template can never outlive a change to a file that it uses. */
  readonly digest: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** Moves the files into shared memory, so that a render passes them to its thread without copying. */
export function sharePackage(source: ReadonlyMap<string, Uint8Array>): TemplatePackage {
  const memory = new SharedArrayBuffer([...source.values()].reduce((sum, bytes) => sum + bytes.length, 0));
  const hash = createHash('sha256');
  const files = new Map<string, Uint8Array>();
  let offset = 0;
  for (const [path, bytes] of source) {
    hash.update(JSON.stringify([path, bytes.length])).update(bytes);
    const shared = new Uint8Array(memory, offset, bytes.length);
    shared.set(bytes);
    files.set(path, shared);
    offset += bytes.length;
  }
  return { digest: hash.digest('hex'), files };
}
