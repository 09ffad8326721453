import { buffer } from 'node:stream/consumers';
import { message, PayloadTooLargeError } from '../../../api/v1/index.js';
import type { OpenedDocument } from '../../../platform/reports/report-renderer.js';

const MEGABYTE = 1024 * 1024;

export async function readWhole(
  { content, size }: Pick<OpenedDocument, 'content' | 'size'>,
  maxMegabytes: number,
): Promise<Uint8Array> {
  if (size <= maxMegabytes * MEGABYTE) return content instanceof Uint8Array ? content : buffer(content);
  if (!(content instanceof Uint8Array)) content.destroy();
  throw new PayloadTooLargeError(message('reports.document.too-large', { max: maxMegabytes }));
}
