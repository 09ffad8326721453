import type { Drawing } from '../../print/drawing.js';
import type { Raster } from '../../print/raster.js';
import type { TextRun } from '../../print/text-block.js';
import { digestOf } from '../pictures/digest.js';
import { SvgShapes, viewOf, wordsOf } from '../pictures/drawing-to-svg.js';
import { orWarning } from '../pictures/or-warning.js';
import { dataUriOf, fileOfRaster } from '../pictures/picture-file.js';
import type { PlacedPicture } from '../pictures/place-picture.js';
import { svgNumber } from '../pictures/svg-syntax.js';
import { escapeXml } from '../zip/escape-xml.js';
import { placeRule, SCRIPT_RISE, type StyleSheet } from './style-sheet.js';

/** CSS measures in pixels even inside an SVG, where a unit is one point here. */
const PIXELS_PER_POINT = 4 / 3;
const ID_MARK = '\0';

/** The images and drawings of a document. One that comes again refers to an earlier copy. */
export class HtmlPictures {
  private readonly drawings = new Map<string, string>();
  /** An image's class, once it has come a second time. */
  private readonly images = new Map<string, string | undefined>();
  private ids = 0;

  constructor(
    private readonly sheet: StyleSheet,
    private readonly warn: (message: string) => void,
  ) {}

  write(placed: PlacedPicture, tooltip: string | undefined): string {
    const { picture } = placed;
    const description = tooltip ?? (picture.kind === 'drawing' ? wordsOf(picture.shapes).join(' ') : '');
    const [style, label] = [placeRule(placed), escapeXml(description)];
    const write = () =>
      picture.kind === 'raster' ? this.image(picture, style, label) : this.drawing(picture, style, label);
    return orWarning(write, this.warn) ?? '';
  }

  /** The first copy is an `<img>`, which a reader can save. Nothing can refer to that, so the rest share a class. */
  private image(raster: Raster, style: string, label: string): string {
    const file = fileOfRaster(raster);
    const digest = digestOf(file.bytes);
    if (!this.images.has(digest)) {
      this.images.set(digest, undefined);
      return `<img style="${style}" alt="${label}" src="${dataUriOf(file)}">`;
    }
    let name = this.images.get(digest);
    if (!name) {
      this.images.set(digest, (name = `image-${++this.ids}`));
      this.sheet.add(`.${name}{background:url(${dataUriOf(file)}) 0 0/100% 100%}`);
    }
    return `<div class="${name}" style="${style}"${label === '' ? '' : ` role="img" aria-label="${label}"`}></div>`;
  }

  private drawing(drawing: Drawing, style: string, label: string): string {
    const shapes = new SvgShapes(ID_MARK, (run, left, top) => this.text(run, left, top)).write(drawing.shapes);
    const digest = digestOf(shapes);
    const known = this.drawings.get(digest);
    const id = known ?? `drawing-${++this.ids}`;
    this.drawings.set(digest, id);
    const content = known ? `<use href="#${id}"/>` : `<g id="${id}">${shapes.replaceAll(ID_MARK, id)}</g>`;
    const role = label === '' ? '' : ` role="img" aria-label="${label}"`;
    return `<svg style="${style}" ${viewOf(drawing)}${role}>${content}</svg>`;
  }

  private text({ x, baseline, text, format, face }: TextRun, left: number, top: number): string {
    this.sheet.fonts.note(face, text);
    const y = top + baseline - SCRIPT_RISE[format.script] * format.fontSize;
    const transform = `translate(${svgNumber(left + x)} ${svgNumber(y)})scale(${1 / PIXELS_PER_POINT})`;
    return `<text class="${this.sheet.textClass(format, face)}" transform="${transform}">${escapeXml(text)}</text>`;
  }
}
