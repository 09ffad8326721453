import type { PrintText } from '../../print/page.js';
import type { Color, Style } from '../../print/style.js';
import type { TextFormat } from '../../print/text-block.js';
import { formatOf } from '../../text/styled-text.js';
import { onWhite } from '../flow/boxes.js';
import type { GridCell } from '../grid/grid.js';
import { Catalog } from './catalog.js';
import { SHEET_LIMITS } from './cell-limits.js';
import type { CellOptions } from './element-options.js';
import type { CellFont, CellFormat, CellStyle } from './workbook.js';

export type CellPaint = Pick<GridCell, 'background' | 'topPen' | 'leftPen' | 'bottomPen' | 'rightPen'>;

/** What a cell's style takes from its text. */
export interface TextLook {
  readonly element: PrintText;
  readonly code: string | undefined;
  readonly locale: string;
  readonly isQuoted: boolean;
}

/** The rest of the limit is for styles that are only a number format. */
const MAX_FULL_STYLES = SHEET_LIMITS.styles - 1000;
/** Excel keeps some 200 number formats, of which the patterns need their share. */
const MAX_CLOSER_CODES = 120;
const NO_TEXT = {};
const RECENT_STYLES = 32;

/** The distinct styles and fonts of a workbook. Style 0 is that of a blank cell. */
export class CellStyles {
  readonly styles = new Catalog<CellStyle>([{}]);
  readonly fonts = new Catalog<CellFont>();
  /** By the style of the text. Spares building and comparing a whole style for each cell. */
  private readonly recent = new WeakMap<object, { readonly facts: readonly unknown[]; readonly index: number }[]>();
  private readonly closerCodes = new Set<string>();

  constructor(private readonly warn: (message: string) => void) {}

  indexOf(paint: CellPaint, options: CellOptions, text?: TextLook): number {
    const owner = text?.element.style ?? NO_TEXT;
    let recent = this.recent.get(owner);
    if (!recent) this.recent.set(owner, (recent = []));
    const { background, topPen, leftPen, bottomPen, rightPen } = paint;
    const fontSize = text && fontSizeOf(text.element);
    const facts = [
      text?.code,
      text?.locale,
      text?.isQuoted,
      fontSize,
      options.lookKey,
      background,
      topPen,
      leftPen,
      bottomPen,
      rightPen,
    ];
    for (const known of recent) if (isSame(known.facts, facts)) return known.index;
    const index = this.add({ ...paintStyle(paint, options), ...(text && textStyle(text, options)) });
    if (recent.unshift({ facts, index }) > RECENT_STYLES) recent.pop();
    return index;
  }

  /** Whether there is room for a number format that serves only a few values. */
  admits(closerCode: string): boolean {
    if (this.closerCodes.size < MAX_CLOSER_CODES) this.closerCodes.add(closerCode);
    return this.closerCodes.has(closerCode);
  }

  fontIndexOf(format: TextFormat, { look }: CellOptions): number {
    return this.fonts.indexOf(fontOf(format, format.fontSize + look.fontSizeChange));
  }

  private add(style: CellStyle): number {
    const count = this.styles.entries.length;
    if (count < MAX_FULL_STYLES || this.styles.has(style)) return this.styles.indexOf(style);
    this.warn(`a workbook holds ${MAX_FULL_STYLES} different cell styles; further cells are plain`);
    const plain = { format: style.format };
    return count < SHEET_LIMITS.styles || this.styles.has(plain) ? this.styles.indexOf(plain) : 0;
  }
}

const isSame = (one: readonly unknown[], other: readonly unknown[]) =>
  one.every((fact, index) => fact === other[index]);

/** A text that was scaled to fit is smaller than its style says. */
function fontSizeOf({ style, block }: PrintText): number {
  return (style.markup === 'none' ? block.runs[0]?.format.fontSize : undefined) ?? style.fontSize;
}

function paintStyle({ background, topPen, leftPen, bottomPen, rightPen }: CellPaint, { look }: CellOptions): CellStyle {
  return {
    background: look.ignoresBackground ? undefined : background && opaque(background),
    ...(!look.ignoresBorder && { topPen, leftPen, bottomPen, rightPen }),
    isUnlocked: look.isUnlocked || undefined,
  };
}

function textStyle({ element, code, locale, isQuoted }: TextLook, { look }: CellOptions): CellStyle {
  const { style } = element;
  const format: CellFormat | undefined = code === undefined ? undefined : { code, locale };
  const { wraps, shrinks, hidesFormula } = look;
  if (look.ignoresFont) return { format, isQuoted, wraps, shrinks, hidesFormula, background: undefined };
  return {
    ...{ format, isQuoted, wraps, shrinks, hidesFormula },
    font: fontOf(formatOf(style, style.forecolor), fontSizeOf(element) + look.fontSizeChange),
    ...alignmentOf(style),
    rotation: style.rotation,
  };
}

const ALONG_UPWARDS = { Left: 'Bottom', Center: 'Middle', Right: 'Top', Justified: 'Bottom' } as const;
const ALONG_DOWNWARDS = { Left: 'Top', Center: 'Middle', Right: 'Bottom', Justified: 'Top' } as const;
const ACROSS_UPWARDS = { Top: 'Left', Middle: 'Center', Bottom: 'Right', Justified: 'Left' } as const;
const ACROSS_DOWNWARDS = { Top: 'Right', Middle: 'Center', Bottom: 'Left', Justified: 'Right' } as const;

/** A report aligns text along its own direction, a sheet along the cell's sides. */
function alignmentOf({ rotation, textAlignment, verticalTextAlignment, box, paragraph }: Style): CellStyle {
  if (rotation === 'Left')
    return { alignment: ACROSS_UPWARDS[verticalTextAlignment], verticalAlignment: ALONG_UPWARDS[textAlignment] };
  if (rotation === 'Right')
    return { alignment: ACROSS_DOWNWARDS[verticalTextAlignment], verticalAlignment: ALONG_DOWNWARDS[textAlignment] };
  const indents = { Left: box.leftPadding + paragraph.leftIndent, Right: box.rightPadding + paragraph.rightIndent };
  const indent = textAlignment === 'Left' || textAlignment === 'Right' ? Math.max(0, indents[textAlignment]) : 0;
  return { alignment: textAlignment, verticalAlignment: verticalTextAlignment, indent };
}

function fontOf(format: TextFormat, size: number): CellFont {
  const { isBold, isItalic, isUnderline, isStrikeThrough, script } = format;
  const fontName = officeFontName(format.fontName);
  const fontSize = Math.min(Math.max(size, 1), SHEET_LIMITS.rowHeight);
  return { fontName, fontSize, isBold, isItalic, isUnderline, isStrikeThrough, script, color: opaque(format.color) };
}

const LOGICAL_FONTS = new Map([
  ['sansserif', 'Arial'],
  ['dialog', 'Arial'],
  ['serif', 'Times New Roman'],
  ['monospaced', 'Courier New'],
]);

const officeFontName = (name: string) =>
  LOGICAL_FONTS.get(name.toLowerCase()) ?? name.slice(0, SHEET_LIMITS.nameLength);

const opaque = (color: Color): Color => `#${onWhite(color)}`;
