import type { TextFormat } from '../../print/text-block.js';

export type Attributes = ReadonlyMap<string, string>;
export type FormatChange = Partial<TextFormat>;

/** Elements nested deeper than this keep their text and lose their effect. */
export const MAX_MARKUP_DEPTH = 256;
const MAX_FONT_SIZE = 10_000;

/** What the tags that styled text and HTML share do. */
export const SIMPLE_TAGS: ReadonlyMap<string, FormatChange> = new Map([
  ['b', { isBold: true }],
  ['i', { isItalic: true }],
  ['u', { isUnderline: true }],
  ['sup', { script: 'superscript' }],
  ['sub', { script: 'subscript' }],
]);

/** A setting that is absent or could not be read leaves the format as it is. */
export function applyChange(format: TextFormat, change: FormatChange): TextFormat {
  const settings = Object.entries(change).filter(([, value]) => value !== undefined);
  return settings.length === 0 ? format : { ...format, ...Object.fromEntries(settings) };
}

export const validFontSize = (size: number) => (size > 0 && size <= MAX_FONT_SIZE ? size : undefined);
