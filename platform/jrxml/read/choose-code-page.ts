import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Chardet from 'chardet';
import { CODE_PAGES, SUGGESTED_ENCODINGS, WESTERN, type CodePage } from './code-pages.js';
import { asBuffer, decodeText, EncodingFault, evidentEncoding, iconv } from './decode-text.js';

const MAX_WORDS = 2000;
const MAX_WORD_BYTES = 200;
const SHOWN_BYTES = 24;
/** Real text has the odd foreign name or code. */
const SHARE_OF_ODD_WORDS = 0.1;
/** The statistics are sure of a few dozen East Asian characters, and no guide on the short texts of a table. */
const SURE = 90;
/** No byte of a double-byte character is among those that end a word. */
const WORD = /[0-9@-\xff]+/g;
const UTF8_LETTER = /[\xc3\xc5][\x80-\xbf]|\xe2\x82\xac/;

/** What is known of a text apart from its bytes. */
export interface EncodingHints {
  /** The language tag of its writer. */
  readonly locale?: string;
  /** Whether a word is one that the text should hold, such as a column's name. */
  readonly isKnown?: (word: string) => boolean;
}

/** Several code pages fit the text, or none does. */
export class UnclearEncoding extends EncodingFault {
  /** @param readings One word in each likely encoding, so that a person can tell which is right. */
  constructor(
    line: number,
    readonly readings: readonly string[],
  ) {
    super(`the text is not valid UTF-8, and could be ${readings.join(', ')}; save the file as UTF-8`, line);
  }
}

interface Candidate {
  readonly page: CodePage;
  readonly words: readonly string[];
  readonly oddWords: number;
}

/** Gathers the words of a text that are not ASCII, and tells from them which code page it is in. */
export class CodePageEvidence {
  /** Each with a character for a byte, and the line where it first stands. */
  private readonly lines = new Map<string, number>();
  private line = 1;

  get isFull(): boolean {
    return this.lines.size >= MAX_WORDS;
  }

  observe(bytes: Buffer): void {
    for (const [index, text] of bytes
      .toString('latin1')
      .split(/\r\n?|\n/)
      .entries()) {
      if (index > 0) this.line++;
      if (!/[\x80-\xff]/.test(text)) continue;
      for (const [word] of text.matchAll(WORD)) {
        if (this.isFull) return;
        if (/[\x80-\xff]/.test(word) && !this.lines.has(word)) this.lines.set(word, this.line);
      }
    }
  }

  /** @throws UnclearEncoding rather than guess. */
  choose({ locale, isKnown }: EncodingHints): string {
    const usual = pageOf(locale);
    const candidates = this.likeliest(CODE_PAGES.filter((page) => !page.needsLocale || page === usual));
    const rules: ((candidate: Candidate) => boolean)[] = [
      ({ words }) =>
        words.some((word) => /\P{ASCII}/u.test(word.normalize('NFKD').replace(/\P{L}/gu, '')) && isKnown?.(word)),
      ({ page }) => page === usual,
      ({ page }) => candidates.length > 1 && !page.isLatin && page.encoding === this.byStatistics(),
    ];
    const [chosen, ...rivals] = rules.reduce((left, rule) => (left.some(rule) ? left.filter(rule) : left), candidates);
    const differs = (_: string, index: number) => rivals.some(({ words }) => words[index] !== chosen?.words[index]);
    if (chosen && !chosen.words.some(differs)) return chosen.page.encoding;
    const words = [...this.lines.keys()];
    throw this.unclear(words.find(differs) ?? words.find((word) => !isUtf8(bytesOf(word))) ?? '', candidates);
  }

  private likeliest(pages: readonly CodePage[]): Candidate[] {
    const written = [...this.lines.keys()];
    const isPartlyUtf8 = written.some((word) => UTF8_LETTER.test(word) && isUtf8(bytesOf(word)));
    const all = pages
      .filter((page) => !(isPartlyUtf8 && page.isLatin))
      .map((page) => {
        const words = iconv()
          .decode(bytesOf(written.join('\n')), page.encoding)
          .split('\n');
        const isOdd = (word: string, index: number) =>
          !page.fits(word.slice(0, MAX_WORD_BYTES), written[index]?.slice(0, MAX_WORD_BYTES) ?? '');
        return { page, words, oddWords: words.filter(isOdd).length };
      });
    const fewest = Math.min(written.length * SHARE_OF_ODD_WORDS, ...all.map(({ oddWords }) => oddWords));
    const best = all.filter(({ oddWords }) => oddWords <= fewest);
    // A lone à or € is a letter in most scripts.
    return best.some(({ page }) => page.encoding === WESTERN) ? best.filter(({ page }) => page.isLatin) : best;
  }

  private byStatistics(): string | undefined {
    const { analyse } = createRequire(import.meta.url)('chardet') as typeof Chardet;
    const [first, second] = analyse(bytesOf([...this.lines.keys()].join(' ')));
    return first && first.confidence >= SURE && (second?.confidence ?? 0) < SURE ? first.name.toLowerCase() : undefined;
  }

  private unclear(word: string, candidates: readonly Candidate[]): UnclearEncoding {
    const likely = candidates.map(({ page }) => page.encoding.replace('gb18030', 'gbk'));
    const readings = [...new Set([...likely, ...SUGGESTED_ENCODINGS])]
      .map((encoding) => [encoding, iconv().decode(bytesOf(word.slice(0, SHOWN_BYTES)), encoding)] as const)
      .filter(([, text]) => !text.slice(0, -1).includes('\ufffd'))
      .map(([encoding, text]) => `${encoding} (${text})`);
    return new UnclearEncoding(this.lines.get(word) ?? 1, readings);
  }
}

function bytesOf(word: string): Buffer {
  return Buffer.from(word, 'latin1');
}

function pageOf(locale = ''): CodePage | undefined {
  const pageFor = (tag: string | undefined) => CODE_PAGES.find(({ languages }) => languages.includes(tag ?? ''));
  return pageFor(locale) ?? pageFor(locale.split('-')[0]);
}

/** Text that says nothing of its encoding: Unicode, or else the code page that its words show, which is `assumed`. */
export function decodeUnmarked(bytes: Uint8Array, hints: EncodingHints = {}): { text: string; assumed?: string } {
  if (isUtf8(bytes) || evidentEncoding(bytes)) return { text: decodeText(bytes) };
  const evidence = new CodePageEvidence();
  evidence.observe(asBuffer(bytes));
  const assumed = evidence.choose(hints);
  return { text: decodeText(bytes, assumed), assumed };
}
