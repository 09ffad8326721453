import type { Style } from '../print/style.js';
import type { TextFormat } from '../print/text-block.js';

/** Text without markup. Each span begins where the one before it ends. */
export interface StyledText {
  readonly text: string;
  readonly spans: readonly Span[];
}

export interface Span {
  end: number;
  readonly format: TextFormat;
}

type FormatSource = Pick<Style, 'fontName' | 'fontSize'> &
  Partial<Pick<Style, 'isBold' | 'isItalic' | 'isUnderline' | 'isStrikeThrough'>>;

export function formatOf(font: FormatSource, color: string): TextFormat {
  return {
    fontName: font.fontName,
    fontSize: font.fontSize,
    isBold: font.isBold ?? false,
    isItalic: font.isItalic ?? false,
    isUnderline: font.isUnderline ?? false,
    isStrikeThrough: font.isStrikeThrough ?? false,
    script: 'normal',
    color,
    background: undefined,
    link: undefined,
  };
}

/** The size that glyphs are drawn at. */
export const glyphSizeOf = ({ script, fontSize }: TextFormat) => (script === 'normal' ? fontSize : (fontSize * 2) / 3);

export function plainText(text: string, format: TextFormat): StyledText {
  return { text, spans: [{ end: text.length, format }] };
}

export function sliceText({ text, spans }: StyledText, start: number, end: number): StyledText {
  const builder = new StyledTextBuilder();
  let from = 0;
  for (const span of spans) {
    if (span.end > start && from < end) {
      builder.add(text.slice(Math.max(from, start), Math.min(span.end, end)), span.format);
    }
    from = span.end;
  }
  return builder;
}

export class StyledTextBuilder implements StyledText {
  text = '';
  readonly spans: Span[] = [];
  /** Kept apart, because looking at the end of a string that is being built would copy it each time. */
  lastCharacter = '';

  add(text: string, format: TextFormat): void {
    if (text === '') return;
    this.text += text;
    this.lastCharacter = text.at(-1)!;
    const last = this.spans.at(-1);
    if (last?.format === format) last.end = this.text.length;
    else this.spans.push({ end: this.text.length, format });
  }
}
