import type { Matrix } from '../../print/drawing.js';
import type { Color } from '../../print/style.js';
import { checkArchiveNesting } from './archive.js';
import { ByteBuffer } from './byte-buffer.js';
import type { PdfDictionary, PdfObject } from './pdf-file.js';
import type { SharedResources } from './shared-resources.js';
import { alphaOf, channelsOf, pdfNumber } from './syntax.js';

/** What has been set so far, so that nothing is set twice. Empty strings mean not known. */
interface GraphicsState {
  fill: Color;
  stroke: Color;
  fillOpacity: number;
  strokeOpacity: number;
  /** Of the enclosing groups of a drawing. */
  groupOpacity: number;
  lineStyle: string;
  font: string;
  fontSize: number;
}

const initialState = (): GraphicsState => ({
  fill: '',
  stroke: '',
  fillOpacity: 1,
  strokeOpacity: 1,
  groupOpacity: 1,
  lineStyle: '',
  font: '',
  fontSize: 0,
});

/**
 * Writes one content stream after another. Its coordinates run down from the top left corner, like those of a filled
 * page; PDF's run up, so every y is written negated.
 */
export class Canvas {
  readonly output = new ByteBuffer(4000);
  readonly resources: SharedResources;
  private readonly saved: GraphicsState[] = [];
  private readonly colorOperands = new Map<Color, string>();
  private objects: Record<string, PdfObject> | undefined;
  private shadings: Record<string, PdfObject> | undefined;
  private state = initialState();
  private isInText = false;
  /** The start of the last run, in hundredths of a point. Short moves from there compress well. */
  private textX = 0;
  private textY = 0;

  constructor(resources: SharedResources) {
    this.resources = resources;
  }

  /** Ends the stream and gives its bytes, good until the next one is drawn, and its resource dictionary. */
  finish(): { content: Uint8Array; resources: PdfDictionary } {
    this.endText();
    const { fonts, opacities } = this.resources;
    const resources = { Font: fonts, ExtGState: opacities, XObject: this.objects, Shading: this.shadings };
    this.objects = this.shadings = undefined;
    this.state = initialState();
    return { content: this.output.drain(), resources };
  }

  save(): void {
    this.operator('q\n');
    this.saved.push({ ...this.state });
    if (this.resources.isArchive) checkArchiveNesting(this.saved.length);
  }

  restore(): void {
    this.operator('Q\n');
    this.state = this.saved.pop()!;
  }

  transform([a, b, c, d, e, f]: Matrix): void {
    this.operator(`${[a, -b, -c, d, e, -f].map(pdfNumber).join(' ')} cm\n`);
  }

  /** Makes all that follows, up to the next `restore`, more transparent. */
  fade(opacity: number): void {
    this.state.groupOpacity *= opacity;
  }

  setFill(color: Color): void {
    if (color !== this.state.fill) this.output.ascii(`${this.operandsOf((this.state.fill = color))} rg\n`);
    this.setFillOpacity(alphaOf(color));
  }

  /** `lineStyle` is the operators that set the line's width, cap, join and dashes. */
  setStroke(color: Color, lineStyle: string): void {
    const { state, output } = this;
    const opacity = alphaOf(color) * state.groupOpacity;
    if (color !== state.stroke) output.ascii(`${this.operandsOf((state.stroke = color))} RG\n`);
    if (lineStyle !== state.lineStyle) output.ascii((state.lineStyle = lineStyle));
    this.setStrokeOpacity(opacity);
  }

  setFont(name: string, size: number): void {
    const { state } = this;
    if (name === state.font && size === state.fontSize) return;
    this.output.ascii(`/${(state.font = name)} ${pdfNumber((state.fontSize = size))} Tf\n`);
  }

  /** Opens a text object if none is open, and moves to the start of a run. */
  moveTextTo(x: number, y: number): void {
    const { output } = this;
    if (!this.isInText) {
      output.ascii('BT\n');
      this.isInText = true;
      this.textX = this.textY = 0;
    }
    const nextX = Math.round(x * 100) | 0;
    const nextY = Math.round(y * -100) | 0;
    output.hundredths(nextX - this.textX);
    output.hundredths(nextY - this.textY);
    output.ascii('Td');
    this.textX = nextX;
    this.textY = nextY;
  }

  moveTo(x: number, y: number): void {
    this.point(x, y);
    this.output.ascii('m ');
  }

  lineTo(x: number, y: number): void {
    this.point(x, y);
    this.output.ascii('l ');
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.point(x1, y1);
    this.point(x2, y2);
    this.point(x, y);
    this.output.ascii('c ');
  }

  rectangle(x: number, y: number, width: number, height: number): void {
    this.point(x, y + height);
    this.point(width, -height);
    this.output.ascii('re ');
  }

  fillRectangle(x: number, y: number, width: number, height: number, color: Color): void {
    this.setFill(color);
    this.rectangle(x, y, width, height);
    this.output.ascii('f\n');
  }

  strokeLine(x1: number, y1: number, x2: number, y2: number): void {
    this.moveTo(x1, y1);
    this.lineTo(x2, y2);
    this.output.ascii('S\n');
  }

  /** Writes operators that may not stand in a text object. */
  operator(text: string): void {
    this.endText();
    this.output.ascii(text);
  }

  /** Draws an image or a form. A form inherits the opacities, and counts on their being 1. */
  drawObject(object: PdfObject, matrix: Matrix): void {
    (this.objects ??= {})[`X${object.id}`] = object;
    this.setFillOpacity(1);
    this.setStrokeOpacity(1);
    this.operator('q ');
    this.transform(matrix);
    this.operator(`/X${object.id} Do Q\n`);
  }

  /** Fills the clipped area. */
  drawShading(dictionary: PdfDictionary, opacity: number): void {
    const shading = this.resources.file.write(dictionary);
    (this.shadings ??= {})[`S${shading.id}`] = shading;
    this.setFillOpacity(opacity);
    this.operator(`/S${shading.id} sh\n`);
  }

  private setFillOpacity(own: number): void {
    const opacity = own * this.state.groupOpacity;
    if (opacity === this.state.fillOpacity) return;
    this.output.ascii(`/${this.resources.opacityName('ca', (this.state.fillOpacity = opacity))} gs\n`);
  }

  private setStrokeOpacity(opacity: number): void {
    if (opacity === this.state.strokeOpacity) return;
    this.output.ascii(`/${this.resources.opacityName('CA', (this.state.strokeOpacity = opacity))} gs\n`);
  }

  private point(x: number, y: number): void {
    this.endText();
    this.output.number(x);
    this.output.number(-y);
  }

  private endText(): void {
    if (this.isInText) this.output.ascii('ET\n');
    this.isInText = false;
  }

  private operandsOf(color: Color): string {
    let operands = this.colorOperands.get(color);
    if (!operands) this.colorOperands.set(color, (operands = channelsOf(color).map(pdfNumber).join(' ')));
    return operands;
  }
}

/** The operators for `Canvas.setStroke`. Caps and joins are PDF's numbers. */
export function lineStyleOf(width: number, cap = 0, dashes: readonly number[] = [], dashOffset = 0, join = 0): string {
  return `${pdfNumber(width)} w ${cap} J ${join} j[${dashes.map(pdfNumber).join(' ')}]${pdfNumber(dashOffset)} d\n`;
}
