import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Busboy } from '@fastify/busboy';
import { ValidationError } from '../../../api/v1/index.js';
import { invalidFields } from '../shapes/invalid-fields.js';
import type { Form, FormPart } from './form.js';

const SLICE_BYTES = 32 * 1024;

interface ReceivedPart extends Omit<FormPart, 'bytes'> {
  readonly name: string;
  readonly chunks: Buffer[];
}

export async function parseForm(bytes: Buffer, contentType: string, names: readonly string[]): Promise<Form> {
  // One part more than there are names is enough to find the one that is unknown or doubled.
  const parts = await split(bytes, contentType, names.length + 1).catch((error: Error) => {
    throw new ValidationError(`The multipart body is malformed: ${error.message}`);
  });
  const form = new Map<string, FormPart>();
  for (const { name, chunks, ...part } of parts) {
    const refuse = (message: string) => invalidFields([{ field: name, message }]);
    if (!names.includes(name)) throw refuse(`is not a known part; the parts are ${names.join(', ')}`);
    if (form.has(name)) throw refuse('may be sent only once');
    if (`${part.filename}${part.contentType}`.includes('\0'))
      throw refuse('must not have a NUL character in its headers');
    form.set(name, { ...part, bytes: Buffer.concat(chunks) });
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
