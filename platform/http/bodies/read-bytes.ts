import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { message, PayloadTooLargeError, ValidationError } from '../../../api/v1/index.js';

/** Past the limit, the rest is read and dropped: a client that is cut off while sending never sees the 413. */
export function readBytes(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const tooLarge = () => new PayloadTooLargeError(message('http.body.too-large', { maxBytes }));
  if (Number(request.headers['content-length']) > maxBytes) return Promise.reject(tooLarge());
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const keep = (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size <= maxBytes) return;
      request.off('data', keep);
      chunks.length = 0;
      reject(tooLarge());
    };
    request.on('data', keep);
    finished(request, (error) => {
      if (error) reject(new ValidationError(message('http.body.incomplete')));
      else resolve(Buffer.concat(chunks.splice(0)));
    });
  });
}
