import { isUtf8 } from 'node:buffer';
import { message, ValidationError } from '../../../api/v1/index.js';
import { asBuffer, decodeText, EncodingFault } from '../../../platform/jrxml/read/decode-text.js';
import type { EditedFiles } from './editing-shapes.js';

const DECLARED_ENCODING = /^(\s*<\?xml[^>]{0,100}?\bencoding\s*=\s*["'])([\w.:-]+)/;

/** A file in any encoding that the engine reads, as an editor shows it. */
export function textOf(name: string, bytes: Uint8Array): string {
  const declared = DECLARED_ENCODING.exec(asBuffer(bytes).toString('latin1', 0, 200))?.[2];
  try {
    const text = decodeText(bytes, isUtf8(bytes) ? 'utf-8' : (declared ?? 'latin1'));
    if (!text.includes('\0')) return text;
  } catch (error) {
    if (!(error instanceof EncodingFault)) throw error;
  }
  throw new ValidationError(message('reports.file.not-text', { name }));
}

export function filesOf({ otherFiles = [], ...first }: EditedFiles): Map<string, Uint8Array> {
  return new Map([...otherFiles, first].map(({ name, text }) => [name, bytesOf(text)]));
}

/** As UTF-8, which an XML declaration is made to say. */
function bytesOf(text: string): Uint8Array {
  return Buffer.from(
    text.replace(DECLARED_ENCODING, (whole, start, name) => (/^utf-8$/i.test(name) ? whole : `${start}UTF-8`)),
  );
}
