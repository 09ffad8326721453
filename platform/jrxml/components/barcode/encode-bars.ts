import { checkDigit, verified } from './check-digits.js';
import type { Barcode, Message, Symbology } from './design.js';
import { BarcodeError, escapeCarets, isLatin1, runEncoder, type Encoded } from './encoder.js';
import { gs1Fields, needsSeparator } from './gs1.js';

export interface Bars {
  /** Bars and spaces in turn, in modules. */
  readonly widths: readonly number[];
  /** What a person reads. */
  readonly caption: string;
  /** A retail code stands each digit under its own bars, between longer guards. */
  readonly retail?: Encoded;
  /** A postal code carries its data in the heights of its bars. */
  readonly postal?: Encoded;
}

type BarEncoder = (message: Message, barcode: Barcode) => Bars;

const CODE_39_ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%';
const CODABAR_GUARDS: Record<string, string> = { A: 'A', B: 'B', C: 'C', D: 'D', T: 'A', N: 'B', '*': 'C', E: 'D' };
const POSTNET_LENGTHS_WITH_CHECK_DIGIT = [6, 10, 12];

export const BAR_ENCODERS: Partial<Record<Symbology, BarEncoder>> = {
  Codabar: codabar,
  Code39: code39,
  Code128: ({ code }) => code128(code),
  Code128C: ({ code }) => code128(code.length % 2 ? `0${code}` : code),
  EAN128: gs1128,
  Interleaved2Of5: twoOfFive('interleaved2of5'),
  Standard2Of5: twoOfFive('code2of5'),
  EAN13: ({ code }) => retail('ean13', code),
  EAN8: ({ code }) => retail('ean8', code),
  UPCA: ({ code }) => retail('upca', code),
  UPCE: ({ code }) => retail('upce', code),
  Bookland: ({ code }) => retail('ean13', booklandOf(code.replaceAll('-', ''))),
  POSTNET: postnet,
  RoyalMailCustomer: ({ code }, { encoding }) =>
    postal('royalmail', code.toUpperCase(), { validatecheck: encoding.checksumMode === 'check' }),
  USPSIntelligentMail: ({ code }) => postal('onecode', code.replace(/[ -]/g, '')),
};

function code128(code: string): Bars {
  if (!isLatin1(code)) throw new BarcodeError('it may hold only characters of Latin-1');
  // U+00F1 to U+00F3 stand for the function characters.
  const data = escapeCarets(code).replace(/[\u00f1-\u00f3]/g, (mark) => `^FNC${mark.charCodeAt(0) - 0xf0}`);
  const { sbs } = runEncoder('code128', data, { parsefnc: true, binarytext: true });
  return { widths: sbs, caption: code.replace(/[\p{Cc}\u00f1-\u00f3]/gu, ' ').trim() };
}

function gs1128(message: Message, { encoding }: Barcode): Bars {
  const fields = gs1Fields(message, encoding);
  const data = fields.map((field, index) => {
    const separator = index < fields.length - 1 && needsSeparator(field) ? '\u00f1' : '';
    return field.identifier + field.data + separator;
  });
  const caption = fields.map((field) => `(${field.identifier})${field.data}`).join('');
  return { widths: code128(`\u00f1${data.join('')}`).widths, caption };
}

function code39({ code }: Message, { encoding, measures }: Barcode): Bars {
  const { checksumMode, isExtended, displayChecksum, displayStartStop, wideFactor } = encoding;
  const text = isExtended ? code : code.replace(/^\*(.+)\*$/, '$1');
  const data = isExtended ? text : text.toUpperCase();
  if (checksumMode === 'check' && !isExtended) verified(data, code39Check);
  const includecheck = checksumMode === 'add';
  const { sbs } = runEncoder(isExtended ? 'code39ext' : 'code39', data, { includecheck });
  // Every tenth width is the space between two characters.
  const gap = (measures.gap ?? measures.moduleWidth) / measures.moduleWidth;
  const widths = widened(sbs, wideFactor).map((width, index) => (index % 10 === 9 ? gap : width));
  const shown = includecheck && displayChecksum && !isExtended ? text + code39Check(data) : text;
  return { widths, caption: displayStartStop ? `*${shown}*` : shown };
}

function code39Check(data: string): string {
  return CODE_39_ALPHABET.charAt([...data].reduce((sum, letter) => sum + CODE_39_ALPHABET.indexOf(letter), 0) % 43);
}

/** No scanner reads Codabar without its start and stop letters, so a bare number is given them. */
function codabar({ code }: Message, { encoding }: Barcode): Bars {
  const start = CODABAR_GUARDS[code.charAt(0).toUpperCase()];
  const stop = CODABAR_GUARDS[code.slice(-1).toUpperCase()];
  const caption = code.slice(start ? 1 : 0, stop ? -1 : undefined);
  const { sbs } = runEncoder('rationalizedCodabar', `${start ?? 'A'}${caption}${stop ?? 'C'}`);
  return { widths: widened(sbs, encoding.wideFactor), caption };
}

function twoOfFive(encoder: string): BarEncoder {
  return ({ code }, { encoding }) => {
    if (encoding.checksumMode === 'check') verified(code);
    const data = encoding.checksumMode === 'add' ? code + checkDigit(code) : code;
    const widths = widened(runEncoder(encoder, data).sbs, encoding.wideFactor);
    return { widths, caption: encoding.displayChecksum ? data : code };
  };
}

/** The length shows whether the check digit is there; a supplement follows a plus sign. */
function retail(encoder: string, code: string): Bars {
  const encoded = runEncoder(encoder, code.replace('+', ' '), { includetext: true });
  return { widths: encoded.sbs, caption: code, retail: encoded };
}

function booklandOf(isbn: string): string {
  return isbn.length === 10 ? `978${isbn.slice(0, 9)}` : isbn;
}

function postnet({ code }: Message): Bars {
  const digits = code.replaceAll('-', '');
  return postal('postnet', digits, { validatecheck: POSTNET_LENGTHS_WITH_CHECK_DIGIT.includes(digits.length) });
}

function postal(encoder: string, code: string, options: { validatecheck?: boolean } = {}): Bars {
  const encoded = runEncoder(encoder, code, options);
  return { widths: encoded.sbs.map(() => 1), caption: code, postal: encoded };
}

function widened(widths: readonly number[], wideFactor: number): number[] {
  return widths.map((width) => (width > 1 ? wideFactor : 1));
}
