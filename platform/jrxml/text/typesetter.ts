import type { FontFace } from '../fonts/font-face.js';
import type { FontLibrary } from '../fonts/font-library.js';
import type { PrintText } from '../print/page.js';
import type { Color, Style } from '../print/style.js';
import type { TextBlock, TextFormat, TextRun } from '../print/text-block.js';
import type { Area } from './break-line.js';
import { type Fit, fitLines, type Line } from './fit-lines.js';
import { readMarkup } from './markup/read-markup.js';
import { type FaceSource, MeasuredText } from './measured-text.js';
import { addRuns, placeRuns } from './place-runs.js';
import { reflowLines } from './reflow-lines.js';
import { scaleToFit } from './scale-font.js';
import { formatOf, plainText, sliceText } from './styled-text.js';
import type { TextAdjust, TextRules } from './text-rules.js';
import { truncate } from './truncate.js';
import { TypeStyle } from './type-style.js';

export interface TextLayout extends TextBlock {
  /** The element height that the text needs, padding included. It may be less than the design's. */
  readonly height: number;
  /** Offsets in the text without its markup. They are equal if nothing fitted. */
  readonly start: number;
  readonly end: number;
  readonly isCut: boolean;
  /** Kept so that the next page need not measure the text again. */
  readonly measured: MeasuredText | undefined;
}

export interface LabelFont {
  readonly fontName: string;
  readonly fontSize: number;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isUnderline?: boolean;
  readonly isStrikeThrough?: boolean;
  readonly color?: Color;
}

/** One line of text in a drawing. Its runs start at x = 0 on the baseline y = 0. */
export interface Label {
  readonly runs: readonly TextRun[];
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly leading: number;
}

const NOTHING: TextLayout = {
  text: '',
  runs: [],
  textHeight: 0,
  height: 0,
  start: 0,
  end: 0,
  isCut: false,
  measured: undefined,
};
const MAX_MISSING_GLYPH_WARNINGS = 20;

/** Lays out the texts of one render. */
export class Typesetter implements FaceSource {
  private readonly fonts: FontLibrary;
  private readonly warn: (message: string) => void;
  private readonly typeStyles = new WeakMap<Style, TypeStyle>();
  private readonly faces = new WeakMap<TextFormat, FontFace>();
  private readonly missing = new Set<number>();

  constructor(fonts: FontLibrary, warn: (message: string) => void) {
    this.fonts = fonts;
    this.warn = warn;
  }

  /**
   * Breaks a text into the lines that fit an element of `width` and `height`, which may grow to `maxHeight`. With
   * `previous`, the layout of the same text on the page before, it goes on where that one was cut.
   */
  layout(
    text: string,
    style: Style,
    width: number,
    height: number,
    maxHeight: number,
    rules: TextRules,
    previous?: TextLayout,
  ): TextLayout {
    if (text === '') return NOTHING;
    const type = this.typeStyleOf(style);
    const single = previous ? undefined : type.layOutOneLine(text, width, maxHeight);
    if (single) return single;

    const measured =
      previous?.measured ?? new MeasuredText(readMarkup(text, style.markup, type.format, this.warn), this);
    const start = previous?.end ?? 0;
    const area = type.areaOf(width, style.rotation === 'None' ? maxHeight : height);
    let fit = fitLines(measured, Math.min(start, measured.text.length), area);
    if (fit.end < measured.text.length && rules.adjust === 'ScaleFont' && start === 0) {
      fit = scaleToFit(measured.source, area, rules.fontSizeStep, this);
    }
    const { end } = fit;
    const isCut = end < measured.text.length;
    const stretches = rules.adjust === 'StretchHeight' && style.rotation === 'None';
    if (isCut && !stretches) fit = this.truncated(fit, area, rules);

    const lowestBaseline = stretches ? type.lowestBaseline(fit.height, height) : Infinity;
    const lines = rules.keepsMeasuredBreaks ? fit.lines : linesToDraw(fit, area, lowestBaseline);
    return {
      text: fit.measured.text.slice(fit.start, fit.end),
      runs: placeRuns(fit, lines, style.textAlignment, area),
      textHeight: fit.height,
      height: style.rotation === 'None' ? type.elementHeightFor(fit.height) : height,
      start,
      end,
      isCut,
      measured: fit.measured.text === measured.text ? fit.measured : measured,
    };
  }

  /** Breaks a text anew, for an element whose height has changed since it was laid out. */
  refit(layout: TextLayout, style: Style, width: number, height: number, adjust: TextAdjust): TextLayout {
    const { measured, start, end } = layout;
    if (!measured || end === start) return layout;
    const type = this.typeStyleOf(style);
    const area = type.areaOf(width, height);
    // Only the text that fitted before is shown, although more might fit now.
    const fit = fitLines(new MeasuredText(sliceText(measured.source, start, end), this), 0, area);
    const stretches = adjust === 'StretchHeight' && style.rotation === 'None';
    const lines = linesToDraw(fit, area, stretches ? type.lowestBaseline(fit.height, height) : Infinity);
    return { ...layout, runs: placeRuns(cutLike(layout, fit), lines, style.textAlignment, area) };
  }

  /**
   * Draws the text that fitted in one style in another, on the lines' measured heights. Gives nothing if the element
   * stretches and would then lose some of it.
   */
  redraw(
    { block, fullText, style, width, height }: PrintText,
    drawn: Style,
    adjust: TextAdjust,
  ): TextBlock | undefined {
    if (block.runs.length === 0) return block;
    const layout = block as TextLayout;
    const fitIn = (look: Style) => {
      const type = this.typeStyleOf(look);
      const source =
        style.markup === 'none'
          ? plainText(block.text, type.format)
          : sliceText(readMarkup(fullText, style.markup, type.format, this.warn), layout.start, layout.end);
      const area = type.areaOf(width, height);
      return { type, area, fit: fitLines(new MeasuredText(source, this), 0, { ...area, height: Infinity }) };
    };
    // A font that was scaled down to fit loses as many points in the other style.
    const lostSize = style.markup === 'none' ? style.fontSize - block.runs[0]!.format.fontSize : 0;
    const scaled = (look: Style) =>
      lostSize > 0 ? { ...look, fontSize: Math.max(1, look.fontSize - lostSize) } : look;
    const measured = fitIn(scaled(style)).fit;
    const { type, area, fit } = fitIn(scaled(drawn));
    const lines = canReflow(fit, area) ? reflowLines({ ...measured, measured: fit.measured }, area.width) : fit.lines;
    if (adjust === 'StretchHeight' && reachesBelow(lines, type.lowestBaseline(block.textHeight, height)))
      return undefined;
    return { ...block, runs: placeRuns(cutLike(layout, fit), lines, drawn.textAlignment, area) };
  }

  label(text: string, font: LabelFont): Label {
    const format = formatOf(font, font.color ?? '#000000');
    const measured = new MeasuredText(plainText(text.replace(/\r\n|[\t\r\n]/g, ' '), format), this);
    const runs: TextRun[] = [];
    const width = addRuns(runs, measured, { start: 0, end: measured.text.length, x: 0 }, 0);
    const { ascent, descent, leading } = this.faceOf(format);
    const size = font.fontSize;
    return { runs, width, ascent: ascent * size, descent: descent * size, leading: leading * size };
  }

  faceOf(format: TextFormat): FontFace {
    let face = this.faces.get(format);
    if (!face) this.faces.set(format, (face = this.fonts.faceOf(format)));
    return face;
  }

  fallbackFor(codePoint: number, format: TextFormat): FontFace | undefined {
    const face = this.fonts.fallbackFor(codePoint, format);
    if (!face && !this.missing.has(codePoint) && this.missing.size < MAX_MISSING_GLYPH_WARNINGS) {
      this.missing.add(codePoint);
      const name = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')} '${String.fromCodePoint(codePoint)}'`;
      this.warn(`No font has the character ${name}, so it is left out. Put a font that has it beside the template.`);
    }
    return face;
  }

  private typeStyleOf(style: Style): TypeStyle {
    let type = this.typeStyles.get(style);
    if (!type) this.typeStyles.set(style, (type = new TypeStyle(style, this)));
    return type;
  }

  private truncated(fit: Fit, area: Area, rules: TextRules): Fit {
    if (fit.lines.length === 0 || (!rules.truncatesAtCharacter && rules.truncationSuffix === '')) return fit;
    return { ...fitLines(new MeasuredText(truncate(fit, area, rules, this), this), 0, area), isCutInParagraph: true };
  }
}

function linesToDraw(fit: Fit, area: Area, lowestBaseline: number): readonly Line[] {
  const { width } = area;
  if (fit.lines.length === 0 || fit.height === 0) return [];
  // A box without width shows nothing, unless it stretches.
  if (width <= 0 && lowestBaseline === Infinity) return [];
  if (!canReflow(fit, area)) return fit.lines;
  const lines = reflowLines(fit, width);
  // Reflowing can take a line more than was measured. JasperReports loses that line; a stretching field must not.
  return reachesBelow(lines, lowestBaseline) ? fit.lines : lines;
}

/** The part that fitted is a whole text to `fit`, but a justified line at which it was cut stays justified. */
function cutLike({ isCut, text }: TextLayout, fit: Fit): Fit {
  return { ...fit, isCutInParagraph: isCut && !text.endsWith('\n') };
}

function canReflow(fit: Fit, { paragraph }: Area): boolean {
  const isIndented = paragraph.firstLineIndent > 0 || paragraph.leftIndent > 0 || paragraph.rightIndent > 0;
  return !isIndented && !fit.hasTabs && !fit.measured.needsScriptBreaks;
}

function reachesBelow(lines: readonly Line[], lowestBaseline: number): boolean {
  const last = lines.findLast(({ segments }) => segments[0]!.end > segments[0]!.start);
  return last !== undefined && last.baseline > lowestBaseline;
}
