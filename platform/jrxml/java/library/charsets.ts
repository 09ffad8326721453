import { createRequire } from 'node:module';
import { allowText } from '../environment.js';
import { JavaException, quoted } from '../exception.js';
import { JavaEnum } from '../values.js';

type Iconv = typeof import('iconv-lite');

const charset = (name: string): JavaEnum => new JavaEnum('java.nio.charset.Charset', name, 0);
const UTF_8 = charset('UTF-8');

// Its tables are large, and UTF-8 needs none of them.
const iconv = (): Iconv => createRequire(import.meta.url)('iconv-lite') as Iconv;

export function charsetNamed(name: string): JavaEnum {
  if (/^utf-?8$/i.test(name)) return UTF_8;
  const isCharset = /^[a-z][\w-]*$/i.test(name) && !/^(constructor|hex|base64)$/i.test(name);
  if (isCharset && iconv().encodingExists(name)) return charset(name);
  throw new JavaException('UnsupportedEncodingException', quoted(String(name)));
}

export function encode(text: string, using = UTF_8): Uint8Array {
  allowText(text.length);
  return using === UTF_8 ? Buffer.from(text) : iconv().encode(text, using.name);
}

export function decode(bytes: Uint8Array, using = UTF_8): string {
  allowText(bytes.length);
  return using === UTF_8 ? Buffer.from(bytes).toString() : iconv().decode(Buffer.from(bytes), using.name);
}
