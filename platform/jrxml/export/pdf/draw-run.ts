import type { ShapedGlyph, TextRun } from '../../print/text-block.js';
import { glyphSizeOf } from '../../text/styled-text.js';
import { BOLD_OUTLINE, ITALIC_SKEW, LINE_WIDTH, SCRIPT_SHIFT, STRIKE_THROUGH, UNDERLINE } from '../run-metrics.js';
import type { ByteBuffer } from './byte-buffer.js';
import { type Canvas, lineStyleOf } from './canvas.js';
import { type EmbeddedFont, isLatinCode } from './embedded-font.js';

/** As a fraction of the font size. */
const HIGHLIGHT_ASCENT = 0.73;

/** Draws a run of a block whose top left corner is at `left`, `top`. */
export function drawRun(canvas: Canvas, run: TextRun, left: number, top: number): void {
  const { format, face } = run;
  const size = glyphSizeOf(format);
  const x = left + run.x;
  const y = top + run.baseline + (format.script === 'normal' ? 0 : SCRIPT_SHIFT[format.script] * format.fontSize);
  if (format.background) {
    const height = (HIGHLIGHT_ASCENT + face.descent) * size;
    canvas.fillRectangle(x, y - HIGHLIGHT_ASCENT * size, run.width, height, format.background);
  }
  canvas.setFill(format.color);
  if ((format.isBold && !face.isBold) || (format.isItalic && !face.isItalic)) showImitated(canvas, run, x, y, size);
  else show(canvas, run, x, y, size);

  if (format.isUnderline || format.isStrikeThrough) canvas.setStroke(format.color, lineStyleOf(size * LINE_WIDTH));
  if (format.isUnderline) canvas.strokeLine(x, y + UNDERLINE * size, x + run.width, y + UNDERLINE * size);
  if (format.isStrikeThrough) canvas.strokeLine(x, y + STRIKE_THROUGH * size, x + run.width, y + STRIKE_THROUGH * size);
}

function showImitated(canvas: Canvas, run: TextRun, x: number, y: number, size: number): void {
  const { format, face } = run;
  canvas.save();
  canvas.transform([1, 0, format.isItalic && !face.isItalic ? -ITALIC_SKEW : 0, 1, x, y]);
  if (format.isBold && !face.isBold) {
    canvas.setStroke(format.color, lineStyleOf(size * BOLD_OUTLINE));
    canvas.operator('2 Tr\n');
  }
  show(canvas, run, 0, 0, size);
  canvas.restore();
}

function show(canvas: Canvas, run: TextRun, x: number, y: number, size: number): void {
  const { output } = canvas;
  const font = canvas.resources.fontOf(run.face);
  const isLatin = font.isTrueType && !run.glyphs && isAllLatin(run.text);
  canvas.setFont(isLatin ? font.latinName : font.wideName, size);
  canvas.moveTextTo(x, y);
  if (run.glyphs) return showShaped(output, font, run.glyphs, size, run.wordSpacing);
  const writeString = isLatin ? writeLatinString : writeWideString;
  if (run.wordSpacing === 0) {
    writeString(output, font, run.text);
    return output.ascii('Tj\n');
  }
  output.ascii('[');
  for (const word of run.text.split(/(?<= )/)) {
    writeString(output, font, word);
    if (word.endsWith(' ')) output.number((run.wordSpacing * -1000) / size);
  }
  output.ascii(']TJ\n');
}

function isAllLatin(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (!isLatinCode(text.charCodeAt(index))) return false;
  return true;
}

function writeLatinString(output: ByteBuffer, { latinCodes }: EmbeddedFont, text: string): void {
  const bytes = output.reserve(2 * text.length + 2);
  let at = output.length;
  bytes[at++] = 0x28;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    latinCodes[code] = 1;
    if (code === 0x28 || code === 0x29 || code === 0x5c) bytes[at++] = 0x5c;
    bytes[at++] = code;
  }
  bytes[at++] = 0x29;
  output.length = at;
}

function writeWideString(output: ByteBuffer, font: EmbeddedFont, text: string): void {
  output.ascii('(');
  for (const character of text)
    writeWideCode(output, font.wideCodeOf(font.face.glyphOf(character.codePointAt(0)!), character));
  output.ascii(')');
}

function writeWideCode(output: ByteBuffer, code: number): void {
  const bytes = output.reserve(4);
  for (let shift = 8; shift >= 0; shift -= 8) {
    const byte = (code >> shift) & 0xff;
    // A bare carriage return would be read as a line feed.
    if (byte === 0x28 || byte === 0x29 || byte === 0x5c || byte === 0x0d) bytes[output.length++] = 0x5c;
    bytes[output.length++] = byte === 0x0d ? 0x72 : byte;
  }
}

function showShaped(
  output: ByteBuffer,
  font: EmbeddedFont,
  glyphs: readonly ShapedGlyph[],
  size: number,
  wordSpacing: number,
): void {
  let rise = 0;
  let shift = 0;
  const setRise = (next: number) => {
    if (next === rise) return;
    output.ascii(']TJ ');
    output.number(((rise = next) * size) / 1000);
    output.ascii('Ts[');
  };
  output.ascii('[');
  for (const { id, text, advance, offsetX, offsetY } of glyphs) {
    setRise(offsetY);
    if (shift + offsetX !== 0) output.number(-shift - offsetX);
    output.ascii('(');
    writeWideCode(output, font.wideCodeOf(id, text));
    output.ascii(')');
    shift = advance - offsetX - (font.face.widths[id] ?? 0) + (text === ' ' ? (wordSpacing * 1000) / size : 0);
  }
  setRise(0);
  output.ascii(']TJ\n');
}
