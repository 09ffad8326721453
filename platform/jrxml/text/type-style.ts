import type { FontFace } from '../fonts/font-face.js';
import type { Style } from '../print/style.js';
import { type TextFormat, VERTICAL_SHARE } from '../print/text-block.js';
import type { Area } from './break-line.js';
import type { FaceSource } from './measured-text.js';
import { ALIGNMENT_SHARE } from './place-runs.js';
import { formatOf } from './styled-text.js';
import type { TextLayout } from './typesetter.js';

const LEFT_PADDING = {
  None: 'leftPadding',
  Left: 'bottomPadding',
  Right: 'topPadding',
  UpsideDown: 'rightPadding',
} as const;

/** What layout works out once for a style, and the short cut that most cells of a report take. */
export class TypeStyle {
  readonly format: TextFormat;
  private readonly style: Style;
  private readonly face: FontFace;
  private readonly horizontalPadding: number;
  private readonly verticalPadding: number;
  private readonly baseline: number;
  private readonly lineHeight: number;
  private readonly alignmentShare: number;
  private readonly isPlain: boolean;

  constructor(style: Style, faces: FaceSource) {
    const { box, paragraph, fontSize } = style;
    const isIndented = paragraph.firstLineIndent !== 0 || paragraph.leftIndent !== 0 || paragraph.rightIndent !== 0;
    this.style = style;
    this.format = formatOf(style, style.forecolor);
    this.face = faces.faceOf(this.format);
    this.horizontalPadding = box.leftPadding + box.rightPadding;
    this.verticalPadding = box.topPadding + box.bottomPadding;
    this.baseline = paragraph.spacingBefore + (this.face.leading + this.face.ascent) * fontSize;
    this.lineHeight = Math.fround(this.baseline + this.face.descent * fontSize);
    this.alignmentShare = ALIGNMENT_SHARE[style.textAlignment];
    this.isPlain = style.markup === 'none' && style.rotation === 'None' && !isIndented && fontSize > 0;
  }

  /** Nothing unless the text is Latin, Greek or Cyrillic, all in the style's own face, and fits on one line. */
  layOutOneLine(text: string, elementWidth: number, maxHeight: number): TextLayout | undefined {
    if (!this.isPlain || this.lineHeight > maxHeight - this.verticalPadding) return undefined;
    const { face, format } = this;
    const { glyphs, advances, widths } = face;
    const { length } = text;
    let advance = 0;
    let thousandths = 0;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      const glyph = glyphs[code]!;
      if (glyph === 0 || ((code < 0x20 || code >= 0x7f) && !isPlainBeyondAscii(code))) return undefined;
      advance += advances[glyph]!;
      thousandths += widths[glyph]!;
    }
    const room = elementWidth - this.horizontalPadding;
    if (advance * format.fontSize > room || text.charCodeAt(length - 1) === 0x20) return undefined;

    const width = (thousandths * format.fontSize) / 1000;
    const x = (room - width) * this.alignmentShare;
    return {
      text,
      runs: [{ x, baseline: this.baseline, width, text, format, face, wordSpacing: 0, glyphs: undefined }],
      textHeight: this.lineHeight,
      height: this.elementHeightFor(this.lineHeight),
      start: 0,
      end: length,
      isCut: false,
      measured: undefined,
    };
  }

  areaOf(elementWidth: number, elementHeight: number): Area {
    const { rotation, paragraph, box } = this.style;
    const width = elementWidth - this.horizontalPadding;
    const height = elementHeight - this.verticalPadding;
    const isTurned = rotation === 'Left' || rotation === 'Right';
    const leftPadding = box[LEFT_PADDING[rotation]];
    return { width: isTurned ? height : width, height: isTurned ? width : height, leftPadding, paragraph };
  }

  /** Rounded down, as JasperReports does: the last line's descent may reach a little out of a stretched element. */
  elementHeightFor(textHeight: number): number {
    return Math.floor(Math.fround(textHeight)) + this.verticalPadding;
  }

  /** The last baseline that still shows in an element which stretches to hold a text of this height. */
  lowestBaseline(textHeight: number, elementHeight: number): number {
    const room = Math.max(elementHeight, this.elementHeightFor(textHeight)) - this.verticalPadding;
    return room - (room - textHeight) * VERTICAL_SHARE[this.style.verticalTextAlignment];
  }
}

/** Letters up to Armenian, dashes, quotation marks and currency signs. */
const isPlainBeyondAscii = (code: number) =>
  (code >= 0xa0 && code < 0x590) || (code >= 0x2010 && code < 0x2028) || (code >= 0x20a0 && code < 0x20d0);
