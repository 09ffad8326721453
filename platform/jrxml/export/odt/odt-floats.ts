import type { Color, Pen } from '../../print/style.js';
import type { Figure, Float, FlowPicture, Layer, Rule, TextBox } from '../flow/flow-page.js';
import { isSideways } from '../flow/text-area.js';
import type { PictureStore } from '../pictures/picture-store.js';
import type { Bounds } from '../pictures/place-picture.js';
import { opacityOf } from '../pictures/svg-syntax.js';
import { escapeXml } from '../zip/escape-xml.js';
import { length, type OdtStyles } from './odt-styles.js';
import { VERTICAL_ALIGNMENTS } from './odt-table.js';
import { linkAttributes, type OdtText } from './odt-text.js';

const ON_THE_PAGE =
  'style:wrap="run-through" style:vertical-pos="from-top" style:vertical-rel="page"' +
  ' style:horizontal-pos="from-left" style:horizontal-rel="page" style:flow-with-text="false"';
/** Without the transparency, a frame paints the page's colour over the shading of the cells below it. */
const BARE =
  'draw:fill="solid" draw:opacity="0%" style:background-transparency="100%" draw:stroke="none" fo:border="none"' +
  ' fo:padding="0pt"';
/** With a parent style, LibreOffice makes a frame that holds any text. Without one it makes a shape, which can turn. */
const FRAME = ' style:parent-style-name="Frame"';

/** The angle, counterclockwise, and the corner at which the turned box starts. */
const TURNS = {
  Left: ({ x, y, height }: Bounds) => [Math.PI / 2, x, y + height] as const,
  Right: ({ x, y, width }: Bounds) => [-Math.PI / 2, x + width, y] as const,
  UpsideDown: ({ x, y, width, height }: Bounds) => [Math.PI, x + width, y + height] as const,
};

/** Shapes, text boxes and pictures at fixed places on the page. */
export class OdtFloats {
  constructor(
    private readonly styles: OdtStyles,
    private readonly text: OdtText,
    /** Gives the paths of a picture's files, the better one first. */
    private readonly pictures: PictureStore<readonly string[]>,
  ) {}

  write(float: Float, layer: Layer): string {
    switch (float.kind) {
      case 'text':
        return this.textBox(float, layer);
      case 'picture':
        return this.picture(float, layer);
      case 'line':
        return this.line(float, layer);
      default:
        return this.figure(float, layer);
    }
  }

  private textBox(box: TextBox, layer: Layer): string {
    const properties = `${BARE} draw:textarea-vertical-align="${VERTICAL_ALIGNMENTS[box.verticalAlignment]}"`;
    const content = `<draw:text-box>${this.text.write(box.text)}</draw:text-box>`;
    if (box.rotation === 'None')
      return `<draw:frame ${this.placed(layer, properties, FRAME)} ${boundsOf(box)}>${content}</draw:frame>`;
    const [angle, x, y] = TURNS[box.rotation](box);
    const [width, height] = isSideways(box.rotation) ? [box.height, box.width] : [box.width, box.height];
    const turned = `${sizeOf({ width, height })} draw:transform="rotate (${angle}) translate (${length(x)} ${length(y)})"`;
    const fixed = `${properties} draw:auto-grow-height="false" draw:auto-grow-width="false"`;
    return `<draw:frame ${this.placed(layer, fixed)} ${turned}>${content}</draw:frame>`;
  }

  private picture(picture: FlowPicture, layer: Layer): string {
    const paths = this.pictures.add(picture);
    if (!paths) return '';
    const images = paths.map(
      (path) => `<draw:image xlink:href="${path}" xlink:type="simple" xlink:show="embed" xlink:actuate="onLoad"/>`,
    );
    const description = picture.description && `<svg:desc>${escapeXml(picture.description)}</svg:desc>`;
    const frame = `<draw:frame ${this.placed(layer, BARE, FRAME)} ${boundsOf(picture)}>${images.join('')}${description}</draw:frame>`;
    const linked = picture.link ? `<draw:a ${linkAttributes(picture.link)}>${frame}</draw:a>` : frame;
    return this.text.bookmark(picture.anchor) + linked;
  }

  private line({ x, y, width, height, isRising, pen }: Rule, layer: Layer): string {
    const [from, to] = isRising ? [y + height, y] : [y, y + height];
    const ends = `svg:x1="${length(x)}" svg:y1="${length(from)}" svg:x2="${length(x + width)}" svg:y2="${length(to)}"`;
    return `<draw:line ${this.placed(layer, strokeOf(pen))} ${ends}/>`;
  }

  private figure(figure: Figure, layer: Layer): string {
    const { kind, fill, pen, radius } = figure;
    const tag = kind === 'ellipse' ? 'draw:ellipse' : `draw:rect draw:corner-radius="${length(Math.max(0, radius))}"`;
    return `<${tag} ${this.placed(layer, `${fillOf(fill)} ${strokeOf(pen)}`)} ${boundsOf(figure)}/>`;
  }

  private placed({ isBehindText, depth }: Layer, properties: string, parent = ''): string {
    const level = `style:run-through="${isBehindText ? 'background' : 'foreground'}"`;
    const style = this.styles.nameOf(
      'graphic',
      `<style:graphic-properties ${ON_THE_PAGE} ${level} ${properties}/>`,
      parent,
    );
    return `text:anchor-type="paragraph" draw:z-index="${depth}" draw:style-name="${style}"`;
  }
}

const sizeOf = ({ width, height }: Pick<Bounds, 'width' | 'height'>) =>
  `svg:width="${length(Math.max(0, width))}" svg:height="${length(Math.max(0, height))}"`;

const boundsOf = (bounds: Bounds) => `svg:x="${length(bounds.x)}" svg:y="${length(bounds.y)}" ${sizeOf(bounds)}`;

const percent = (color: Color) => `${Math.round(opacityOf(color) * 100)}%`;

const fillOf = (fill: Color | undefined) =>
  fill ? `draw:fill="solid" draw:fill-color="${fill.slice(0, 7)}" draw:opacity="${percent(fill)}"` : 'draw:fill="none"';

function strokeOf({ width, style, color }: Pen): string {
  if (width <= 0) return 'draw:stroke="none"';
  const kind = style === 'Dashed' || style === 'Dotted' ? `"dash" draw:stroke-dash="${style}"` : '"solid"';
  return (
    `draw:stroke=${kind} svg:stroke-width="${length(width)}" svg:stroke-color="${color.slice(0, 7)}"` +
    ` svg:stroke-opacity="${percent(color)}" draw:stroke-linejoin="miter"`
  );
}
