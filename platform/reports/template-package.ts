import { createHash } from 'node:crypto';

/**
 * The files that a template may name, in shared memory. Handing them to a render thread copies three values, however
 * many files there are.
 */
export interface TemplatePackage {
  /** A hash of every path and byte, so a cached template can never outlive a change to a file that it uses. */
  readonly digest: string;
  readonly memory: SharedArrayBuffer;
  /** Each file's path and length, in the order of `memory`, as JSON. */
  readonly index: string;
}

export function sharePackage(files: ReadonlyMap<string, Uint8Array>): TemplatePackage {
  const content = Buffer.concat([...files.values()]);
  const index = JSON.stringify([...files].map(([path, bytes]) => [path, bytes.length]));
  const memory = new SharedArrayBuffer(content.length);
  new Uint8Array(memory).set(content);
  return { digest: createHash('sha256').update(index).update(content).digest('hex'), memory, index };
}

export function filesOf({ memory, index }: TemplatePackage): ReadonlyMap<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  let offset = 0;
  for (const [path, length] of JSON.parse(index) as [string, number][]) {
    files.set(path, new Uint8Array(memory, offset, length));
    offset += length;
  }
  return files;
}
