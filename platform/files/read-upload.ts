import type {} from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import { ValidationError } from '../../api/v1/index.js';
import { fileTooLarge } from './checksum.js';
import type { Upload } from './file-store.js';

type UploadBody = Pick<Upload, 'contentType' | 'content'>;

/** The request's body as it comes. */
export function readRawUpload(request: FastifyRequest, maxBytes: number): UploadBody {
  if (Number(request.headers['content-length']) > maxBytes) throw fileTooLarge(maxBytes);
  return {
    contentType: request.headers['content-type'] ?? 'application/octet-stream',
    // Destroying the request would close the socket before the refusal is sent.
    content: request.raw.iterator({ destroyOnReturn: false }),
  };
}

/** The one file of a multipart body. */
export async function readFormUpload(request: FastifyRequest, maxBytes: number): Promise<UploadBody> {
  // The parser cuts a file off at its limit. One byte more lets the store see that it is too large.
  const parts = request.files({ limits: { fileSize: maxBytes + 1, fields: 20, fieldSize: 4096 } });
  const first = await parts.next().catch(refuseMalformed);
  if (first.done) throw new ValidationError('The multipart body holds no file.');
  const { file, mimetype } = first.value;

  async function* content(): AsyncIterable<Uint8Array> {
    let isFollowed: boolean;
    try {
      yield* file;
      isFollowed = !(await parts.next()).done;
    } catch (error) {
      refuseMalformed(error);
    }
    if (isFollowed) throw new ValidationError('The multipart body holds several files: send one for each key.');
  }
  return { contentType: mimetype, content: content() };
}

function refuseMalformed(cause: unknown): never {
  throw new ValidationError(`The multipart body cannot be read: ${(cause as Error).message}`);
}
