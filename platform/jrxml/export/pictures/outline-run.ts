import { fontkitFont } from '../../fonts/load-fontkit.js';
import type { ShapedGlyph, TextRun } from '../../print/text-block.js';
import { glyphSizeOf } from '../../text/styled-text.js';
import { BOLD_OUTLINE, ITALIC_SKEW, LINE_WIDTH, SCRIPT_SHIFT, STRIKE_THROUGH, UNDERLINE } from '../run-metrics.js';
import { paint, svgNumber } from './svg-syntax.js';

/** A run as SVG paths, which look the same whatever fonts the reader has. */
export function outlineRun(run: TextRun, left: number, top: number): string {
  const { format, face } = run;
  const size = glyphSizeOf(format);
  const scale = size / face.unitsPerEm;
  const skew = format.isItalic && !face.isItalic ? ITALIC_SKEW : 0;
  const y = top + run.baseline + SCRIPT_SHIFT[format.script] * format.fontSize;
  const font = fontkitFont(face);
  let x = left + run.x;
  let path = '';
  for (const { id, text, advance, offsetX, offsetY } of run.glyphs ?? glyphsOf(run)) {
    const [originX, originY] = [x + (offsetX * size) / 1000, y - (offsetY * size) / 1000];
    path += font
      .getGlyph(id)
      .path.transform(scale, 0, skew * scale, -scale, originX, originY)
      .toSVG();
    x += (advance * size) / 1000 + (text === ' ' ? run.wordSpacing : 0);
  }
  const fill = paint('fill', format.color);
  const thickened = `${paint('stroke', format.color)} stroke-width="${svgNumber(size * BOLD_OUTLINE)}"`;
  const rule = (offset: number) =>
    `<rect x="${svgNumber(left + run.x)}" y="${svgNumber(y + (offset - LINE_WIDTH / 2) * size)}" ` +
    `width="${svgNumber(run.width)}" height="${svgNumber(LINE_WIDTH * size)}"${fill}/>`;
  return (
    `<path d="${path}"${fill}${format.isBold && !face.isBold ? thickened : ''}/>` +
    (format.isUnderline ? rule(UNDERLINE) : '') +
    (format.isStrikeThrough ? rule(STRIKE_THROUGH) : '')
  );
}

function glyphsOf({ text, face }: TextRun): ShapedGlyph[] {
  return Array.from(text, (character) => {
    const id = face.glyphOf(character.codePointAt(0)!);
    return { id, text: character, advance: face.widths[id]!, offsetX: 0, offsetY: 0 };
  });
}
