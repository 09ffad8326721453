import { isUtf8 } from 'node:buffer';
import { message, ValidationError, type Message } from '../../../../api/v1/index.js';
import { invalidFields } from '../../../http/index.js';
import { EncodingFault, evidentEncoding, iconv, knownEncoding, looksWestern } from '../../../jrxml/read/decode-text.js';
import type { HeaderTest } from './table.js';

const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 4096;
const SUGGESTED = [WESTERN, 'windows-1250', 'windows-1251', 'gbk', 'big5', 'shift_jis', 'euc-kr', 'macintosh', 'cp850'];

/** What other code pages look like when read as the Western one. */
const NOT_WESTERN = new RegExp(
  [
    '[À-ÿ]{3}',
    '\\p{Ll}[À-ÖÙ-ÞŠŽŸŒ]',
    '[ƒ†‡ˆ‰‹›˜¡¤¦¨¬¯¶¸¹¿ÐÝÞðýþÿŠšŽžŸ]',
    '[A-Za-z][^\\p{ASCII}À-ÿœ’´–—·\\xa0][A-Za-z]',
    '[A-Za-z][‚„¢£¥§]|[³¼½¾£¥œŒ™][A-Za-z]{2}',
    '(?<![A-Za-z0-9])[^\\p{ASCII}\\xa0]{2}(?![A-Za-z0-9])',
  ].join('|'),
  'u',
);

export interface DecodedFile {
  readonly text: string;
  readonly warnings: readonly Message[];
}

/** Unicode shows itself. A legacy code page is taken only on good evidence, and otherwise must be named. */
export function decodeFile(bytes: Buffer, stated: string | undefined, isKnown: HeaderTest): DecodedFile {
  const certain = evidentEncoding(bytes) ?? (stated && encodingNamed(stated)) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (certain) return { text: decode(bytes, certain), warnings: [] };
  const encoding = hasChineseHeader(bytes, isKnown) ? 'gb18030' : WESTERN;
  if (encoding === WESTERN && (!looksWestern(bytes) || NOT_WESTERN.test(iconv().decode(bytes, WESTERN))))
    throw whichEncoding(bytes);
  return { text: decode(bytes, encoding), warnings: [message('tables.file.encoding-assumed', { encoding })] };
}

function encodingNamed(name: string): string {
  try {
    return knownEncoding(name);
  } catch (error) {
    if (!(error instanceof EncodingFault)) throw error;
    throw invalidFields([
      { field: 'encoding', message: message('tables.file.unknown-encoding', { examples: SUGGESTED }) },
    ]);
  }
}

function decode(bytes: Buffer, encoding: string): string {
  const text = encoding === 'utf-8' ? bytes.toString() : iconv().decode(bytes, encoding);
  const fault = text.search(encoding === 'utf-8' && isUtf8(bytes) ? /\0/ : /[\0\ufffd\p{Surrogate}]/u);
  if (fault >= 0) {
    const line = text.slice(0, fault).split(/\r\n?|\n/).length;
    throw new ValidationError(message('tables.file.not-text', { line, encoding }));
  }
  // DOS programs end a file with Ctrl-Z.
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
}

function hasChineseHeader(bytes: Buffer, isKnown: HeaderTest): boolean {
  const words =
    iconv()
      .decode(bytes.subarray(0, SAMPLE_BYTES), 'gb18030')
      .match(/\p{Script=Han}{2,}/gu) ?? [];
  return words.some(isKnown);
}

/** Shows the first doubtful word in each likely encoding, so that a person can tell which is right. */
function whichEncoding(bytes: Buffer): ValidationError {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const before = bytes.toString('latin1', 0, first);
  const start = first - (/[A-Za-z]*$/.exec(before.slice(-12))?.[0].length ?? 0);
  const word = /^[^,;\t"\r\n]*/.exec(bytes.toString('latin1', start, first + 24))?.[0] ?? '';
  const readings = SUGGESTED.map(
    (encoding) => [encoding, iconv().decode(Buffer.from(word, 'latin1'), encoding)] as const,
  )
    .filter(([, text]) => !text.slice(0, -1).includes('\ufffd'))
    .map(([encoding, text]) => `${encoding} (${text})`);
  return new ValidationError(
    message('tables.file.which-encoding', { line: before.split(/\r\n?|\n/).length, readings }),
  );
}
