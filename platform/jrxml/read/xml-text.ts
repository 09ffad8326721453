import { isAscii, isUtf8 } from 'node:buffer';
import { TemplateError, type Faults } from '../faults.js';
import { decodeUnmarked } from './choose-code-page.js';
import { asBuffer, decodeText, EncodingFault, evidentEncoding } from './decode-text.js';

const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;
const DECLARATION_BYTES = 256;
const PROLOG_PIECE = /\s+|<\?[^]*?\?>|<!--[^]*?-->/y;
const DOCTYPE_PIECE = /"[^"]*"|'[^']*'|<!--[^]*?(?:-->|$)|[<>]/g;

function decode(bytes: Uint8Array, file: string, faults: Faults): string {
  const declared = DECLARED_ENCODING.exec(asBuffer(bytes).toString('latin1', 0, DECLARATION_BYTES))?.[1];
  try {
    if (declared === undefined || /^(utf|(us-)?ascii)/i.test(declared)) {
      const { text, assumed } = decodeUnmarked(bytes);
      if (assumed) faults.warn('data', `the file is not UTF-8, and is read as ${assumed}`, { file, line: 1 });
      return text;
    }
    // Text in a legacy encoding is next to never valid UTF-8 by chance.
    const isRelabelled = !evidentEncoding(bytes) && !isAscii(bytes) && isUtf8(bytes);
    if (!isRelabelled) return decodeText(bytes, declared);
    faults.warn('data', `the file declares ${declared} but is UTF-8, and is read as UTF-8`, { file, line: 1 });
    return decodeText(bytes);
  } catch (error) {
    if (error instanceof EncodingFault) throw new TemplateError(error.message, { file, line: error.line });
    throw error;
  }
}

function endOfProlog(text: string): number {
  let end = (PROLOG_PIECE.lastIndex = 0);
  while (PROLOG_PIECE.test(text)) end = PROLOG_PIECE.lastIndex;
  return end;
}

function endOfDoctype(text: string, start: number): number {
  let depth = 0;
  DOCTYPE_PIECE.lastIndex = start;
  for (let piece; (piece = DOCTYPE_PIECE.exec(text));) {
    if (piece[0] === '<') depth++;
    if (piece[0] === '>' && --depth === 0) return DOCTYPE_PIECE.lastIndex;
  }
  return text.length;
}

/**
 * The document as text with `\n` line ends. Its prolog and DOCTYPE are overwritten with spaces, so that no parser
 * ever sees an entity declaration or a DTD's address, and every line and column stays where it was.
 */
export function xmlText(source: Uint8Array | string, file: string, faults: Faults): string {
  const decoded = typeof source === 'string' ? source.replace(/^\ufeff+/, '') : decode(source, file, faults);
  const text = decoded.replace(/\r\n?/g, '\n');
  const prolog = endOfProlog(text);
  const end = text.startsWith('<!DOCTYPE', prolog) ? endOfDoctype(text, prolog) : prolog;
  return text.slice(0, end).replace(/[^\n]+/g, (line) => ' '.repeat(line.length)) + text.slice(end);
}
