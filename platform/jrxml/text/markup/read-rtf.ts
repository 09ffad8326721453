import type { Color } from '../../print/style.js';
import type { TextFormat } from '../../print/text-block.js';
import { type StyledText, StyledTextBuilder } from '../styled-text.js';
import { applyChange, type FormatChange, MAX_MARKUP_DEPTH, validFontSize } from './attributes.js';

const TOKEN = /\\([a-zA-Z]+)(-?\d+)? ?|\\'([\da-fA-F]{2})|\\([^])|([{}])|([^\\{}\n]+)/g;

const CHARACTERS = new Map(
  Object.entries({
    ...{ par: '\n', line: '\n', '\n': '\n', tab: '\t', '\\': '\\', '{': '{', '}': '}', '~': '\u00a0', _: '\u2011' },
    ...{ emdash: '—', endash: '–', bullet: '•', lquote: '‘', rquote: '’', ldblquote: '“', rdblquote: '”' },
  }),
);
const HIDDEN_GROUPS = /^(\*|stylesheet|info|pict|object|header[lrf]?|footer[lrf]?|footnote)$/;
/** Windows-1252 where it differs from Latin-1, from 0x80. */
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

interface Group {
  format: TextFormat;
  destination: 'text' | 'fonts' | 'colors' | 'hidden';
  /** How many stand-in characters follow each `\u`. */
  standIns: number;
}

/** The fonts, sizes, colours, bold, italic and underline of an RTF text. Every paragraph ends with a line break. */
export function readRtf(source: string, base: TextFormat): StyledText {
  const reader = new RtfReader({ ...base, isBold: false, isItalic: false });
  for (const [, word, argument, hex, symbol, brace, text] of source.matchAll(TOKEN)) {
    if (brace === '{') reader.openGroup();
    else if (brace) reader.closeGroup();
    else if (hex) reader.addText(WINDOWS_EXTRAS[parseInt(hex, 16) - 0x80] ?? String.fromCharCode(parseInt(hex, 16)));
    else if (text) reader.addText(text);
    else reader.obey(word ?? symbol!, argument === undefined ? undefined : Number(argument));
  }
  return reader.finish();
}

class RtfReader {
  private readonly builder = new StyledTextBuilder();
  private readonly base: TextFormat;
  private readonly outer: Group[] = [];
  private readonly fonts = new Map<number, string>();
  private readonly colors: (Color | undefined)[] = [];
  private readonly channels = new Map<string, number>();
  private group: Group;
  private fontNumber = 0;
  private toSkip = 0;

  constructor(base: TextFormat) {
    this.base = base;
    this.group = { format: base, destination: 'hidden', standIns: 1 };
  }

  openGroup(): void {
    if (this.outer.length >= MAX_MARKUP_DEPTH) return;
    this.outer.push(this.group);
    this.group = { ...this.group };
  }

  closeGroup(): void {
    this.group = this.outer.pop() ?? this.group;
    this.toSkip = 0;
  }

  addText(source: string): void {
    const text = source.slice(this.toSkip);
    this.toSkip -= source.length - text.length;
    const { destination, format } = this.group;
    if (destination === 'text') this.builder.add(text, format);
    else if (destination === 'fonts') this.fonts.set(this.fontNumber, (this.fonts.get(this.fontNumber) ?? '') + text);
    else if (destination === 'colors') text.match(/;/g)?.forEach(() => this.endColor());
  }

  obey(word: string, argument: number | undefined): void {
    const { group } = this;
    const character = CHARACTERS.get(word);
    if (character) this.addText(character);
    else if (word === 'rtf') group.destination = 'text';
    else if (word === 'fonttbl') group.destination = 'fonts';
    else if (word === 'colortbl') group.destination = 'colors';
    else if (HIDDEN_GROUPS.test(word)) group.destination = 'hidden';
    else if (word === 'uc') group.standIns = Math.max(0, argument ?? 1);
    else if (word === 'u') this.addUnicode(argument ?? 0);
    else if (group.destination === 'colors') this.channels.set(word, (argument ?? 0) & 0xff);
    else if (group.destination === 'fonts' && word === 'f') this.fontNumber = argument ?? 0;
    else if (word === 'plain') group.format = this.base;
    else group.format = applyChange(group.format, this.changeOf(word, argument));
  }

  finish(): StyledText {
    const { builder } = this;
    if (!['', '\n'].includes(builder.lastCharacter)) builder.add('\n', builder.spans.at(-1)!.format);
    return builder;
  }

  private addUnicode(code: number): void {
    this.toSkip = 0;
    this.addText(String.fromCharCode(code));
    this.toSkip = this.group.standIns;
  }

  private endColor(): void {
    const digits = ['red', 'green', 'blue'].map((name) => (this.channels.get(name) ?? 0).toString(16).padStart(2, '0'));
    this.colors.push(this.channels.size > 0 ? `#${digits.join('')}` : undefined);
    this.channels.clear();
  }

  private changeOf(word: string, argument = 1): FormatChange {
    switch (word) {
      case 'b':
        return { isBold: argument !== 0 };
      case 'i':
        return { isItalic: argument !== 0 };
      case 'ul':
        return { isUnderline: argument !== 0 };
      case 'ulnone':
        return { isUnderline: false };
      case 'fs':
        return { fontSize: validFontSize(Math.floor(argument / 2)) };
      case 'f':
        return { fontName: this.fonts.get(argument)?.split(';', 1)[0]!.trim() };
      case 'cf':
        return { color: this.colors[argument] ?? this.base.color };
      default:
        return {};
    }
  }
}
