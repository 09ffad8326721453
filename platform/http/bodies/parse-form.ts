import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Busboy } from '@fastify/busboy';
import { ValidationError } from '../../../api/v1/index.js';
import { invalidFields } from '../shapes/invalid-fields.js';
import type { Form, FormPart } from './form.js';

const SLICE_BYTES = 32 * 1024;
const MAX_REPEATS = 1000;

/** A part that is declared as `file[]` is named `file`, and may be repeated. */
export const partNameOf = (declared: string) => declared.replace(/\[]$/, '');

interface ReceivedPart extends Omit<FormPart, 'bytes'> {
  readonly name: string;
  readonly chunks: Buffer[];
}

export async function parseForm(bytes: Buffer, contentType: string, declared: readonly string[]): Promise<Form> {
  const names = declared.map(partNameOf);
  const repeatable = names.filter((name) => !declared.includes(name));
  // One part more than are allowed is enough to find the one that is unknown or too many.
  const parts = await split(bytes, contentType, names.length + repeatable.length * MAX_REPEATS + 1).catch(
    (error: Error) => {
      throw new ValidationError(`The multipart body is malformed: ${error.message}`);
    },
  );
  const form = new Map<string, FormPart>();
  for (const { name, chunks, ...part } of parts) {
    const refuse = (message: string) => invalidFields([{ field: name, message }]);
    if (!names.includes(name)) throw refuse(`is not a known part; the parts are ${names.join(', ')}`);
    const first = form.get(name);
    if (first && !repeatable.includes(name)) throw refuse('may be sent only once');
    if (first?.repeats?.length === MAX_REPEATS) throw refuse(`may be repeated at most ${MAX_REPEATS} times`);
    if (`${part.filename}${part.contentType}`.includes('\0'))
      throw refuse('must not have a NUL character in its headers');
    const received = { ...part, bytes: Buffer.concat(chunks) };
    form.set(name, first ? { ...first, repeats: [...(first.repeats ?? []), received] } : received);
  }
  return form;
}

function split(bytes: Buffer, contentType: string, maxParts: number): Promise<ReceivedPart[]> {
  return new Promise((resolve, reject) => {
    const parts: ReceivedPart[] = [];
    // Plain fields are taken as bytes too, or a template in another encoding would be spoiled by decoding.
    const parser = new Busboy({
      headers: { 'content-type': contentType },
      isPartAFile: () => true,
      limits: { parts: maxParts },
    })
      .on('file', (name: string | undefined, stream, filename: string | undefined, _encoding, partType) => {
        const chunks: Buffer[] = [];
        parts.push({ name: name ?? '(no name)', filename: filename || undefined, contentType: partType, chunks });
        stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
      })
      .on('error', reject)
      .on('finish', () => resolve(parts));
    Readable.from(slicesOf(bytes)).pipe(parser);
  });
}

/** Other requests get a turn between slices, so that large uploads do not hold them up. */
async function* slicesOf(bytes: Buffer): AsyncIterable<Buffer> {
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    if (start > 0) await nextTurn();
    yield bytes.subarray(start, start + SLICE_BYTES);
  }
}
