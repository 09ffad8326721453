import type { Matrix } from '../../print/drawing.js';
import type { PrintElement, PrintImage, PrintText } from '../../print/page.js';
import type { Rotation } from '../../print/style.js';
import { type TextRun, VERTICAL_SHARE } from '../../print/text-block.js';
import type { ElementFilter } from '../grid/flatten-page.js';
import type { Canvas } from './canvas.js';
import { drawPicture } from './draw-picture.js';
import { drawRun } from './draw-run.js';
import { hasBorder } from '../pens.js';
import { type Bounds, drawBorders, drawLine, drawOutline } from './draw-shapes.js';
import type { LinkRule } from './link-rule.js';
import type { Mark } from './navigation.js';
import type { PdfObject } from './pdf-file.js';

/** A page, or the content of a placeholder, while it is being drawn. */
export interface Sheet {
  readonly canvas: Canvas;
  readonly accepts: ElementFilter;
  readonly links: LinkRule;
  readonly marks: Mark[];
  /** The form that the placeholder at this place shows. */
  readonly formOf: (id: number, x: number, y: number) => PdfObject;
}

/** A baseline this little below the box still counts as inside it. */
const TOLERANCE = 0.001;

export function drawElements(sheet: Sheet, elements: readonly PrintElement[], left: number, top: number): void {
  const { canvas } = sheet;
  for (const element of elements) {
    if (!sheet.accepts(element)) continue;
    const x = left + element.x;
    const y = top + element.y;
    switch (element.kind) {
      case 'line':
        drawLine(canvas, element, x, y);
        break;
      case 'rectangle':
      case 'ellipse':
        drawOutline(canvas, element, x, y);
        break;
      case 'placeholder':
        canvas.drawObject(sheet.formOf(element.id, x, y), [1, 0, 0, 1, x, y]);
        break;
      default: {
        const { isOpaque, backcolor, box } = element.style;
        if (isOpaque) canvas.fillRectangle(x, y, element.width, element.height, backcolor);
        if (element.kind === 'frame') drawElements(sheet, element.elements, x + box.leftPadding, y + box.topPadding);
        else drawContent(sheet, element, x, y);
        if (hasBorder(box)) drawBorders(canvas, element, x, y);
      }
    }
  }
}

function drawContent(sheet: Sheet, element: PrintText | PrintImage, x: number, y: number): void {
  const { style, anchor } = element;
  const keepsLinks = sheet.links.keepsLinksOf(element.source);
  const link = keepsLinks ? element.link : undefined;
  const { topPadding, leftPadding, bottomPadding, rightPadding } = style.box;
  const area = {
    x: x + leftPadding,
    y: y + topPadding,
    width: element.width - leftPadding - rightPadding,
    height: element.height - topPadding - bottomPadding,
  };
  if (link || anchor) sheet.marks.push({ x, y, width: element.width, height: element.height, link, anchor });
  if (element.kind === 'text') drawText(sheet.canvas, element, area, keepsLinks ? sheet.marks : []);
  else if (element.picture) drawPicture(sheet.canvas, element.picture, style, area);
}

function drawText(canvas: Canvas, { block, style }: PrintText, area: Bounds, marks: Mark[]): void {
  const { rotation } = style;
  const height = rotation === 'Left' || rotation === 'Right' ? area.width : area.height;
  const offset = (height - block.textHeight) * VERTICAL_SHARE[style.verticalTextAlignment];
  const matrix = rotation === 'None' ? undefined : rotationOf(rotation, area);
  if (matrix) {
    canvas.save();
    canvas.transform(matrix);
  }
  for (const run of block.runs) {
    if (offset + run.baseline > height + TOLERANCE) break;
    drawRun(canvas, run, matrix ? 0 : area.x, matrix ? offset : area.y + offset);
    if (run.format.link) marks.push(linkOf(run, offset, rotationOf(rotation, area)));
  }
  if (matrix) canvas.restore();
}

/** From a text block's own coordinates to the sheet's. */
function rotationOf(rotation: Rotation, { x, y, width, height }: Bounds): Matrix {
  switch (rotation) {
    case 'None':
      return [1, 0, 0, 1, x, y];
    case 'Left':
      return [0, -1, 1, 0, x, y + height];
    case 'Right':
      return [0, 1, -1, 0, x + width, y];
    case 'UpsideDown':
      return [-1, 0, 0, -1, x + width, y + height];
  }
}

function linkOf({ x, baseline, width, face, format }: TextRun, offset: number, [a, b, c, d, e, f]: Matrix): Mark {
  const y = offset + baseline - face.ascent * format.fontSize;
  const height = (face.ascent + face.descent) * format.fontSize;
  const across = a * width + c * height;
  const down = b * width + d * height;
  return {
    x: a * x + c * y + e + Math.min(0, across),
    y: b * x + d * y + f + Math.min(0, down),
    width: Math.abs(across),
    height: Math.abs(down),
    link: format.link,
    anchor: undefined,
  };
}
