import { LRUCache } from 'lru-cache';
import { asBuffer } from '../../images/probe-image.js';
import type { Color, Pen } from '../../print/style.js';
import type { Figure, Float, FlowPicture, Layer, TextBox } from '../flow/flow-page.js';
import { hrefOf } from '../flow/safe-link.js';
import { bookmarkName, emus, twips } from '../flow/word-terms.js';
import { digestOf } from '../pictures/digest.js';
import { svgOf } from '../pictures/drawing-to-svg.js';
import { orWarning } from '../pictures/or-warning.js';
import { fileOfRaster, type PictureFile } from '../pictures/picture-file.js';
import { rasterize } from '../pictures/rasterize.js';
import { opacityOf } from '../pictures/svg-syntax.js';
import { escapeRtf } from './rtf-syntax.js';
import type { RtfText } from './rtf-text.js';

type ShapeProperties = Readonly<Record<string, string | number>>;

const SHAPE_TYPES = { rectangle: 1, rounded: 2, ellipse: 3, line: 20, picture: 75, text: 202 };
const DASHES = { Solid: 0, Double: 0, Dashed: 6, Dotted: 2 };
const TEXT_ANCHORS = { Top: 0, Justified: 0, Middle: 1, Bottom: 2 };
const TEXT_FLOWS = { None: 0, UpsideDown: 0, Left: 2, Right: 1 };
const NO_INSETS = { dxTextLeft: 0, dyTextTop: 0, dxTextRight: 0, dyTextBottom: 0 };
/** Fractions are given in 65,536ths, and a corner's radius in 21,600ths of the shorter side. */
const FIXED_POINT = 0x10000;
const SHAPE_UNITS = 21_600;
const REMEMBERED_DRAWINGS = 8;

/** Shapes, text boxes and pictures at fixed places on the page. */
export class RtfFloats {
  /** RTF holds a picture once for each time that it shows, but a logo need not be drawn again for each page. */
  private readonly drawn = new LRUCache<string, PictureFile>({ max: REMEMBERED_DRAWINGS });

  constructor(
    private readonly text: RtfText,
    private readonly warn: (message: string) => void,
  ) {}

  write(float: Float, layer: Layer): string {
    switch (float.kind) {
      case 'text':
        return shape(
          float,
          layer,
          textProperties(float),
          `{\\shptxt ${this.text.write(float.text, '\\pard\\plain')}\\par}`,
        );
      case 'picture':
        return this.picture(float, layer);
      case 'line':
        return shape(float, layer, {
          shapeType: SHAPE_TYPES.line,
          fFlipV: Number(float.isRising),
          ...outline(float.pen),
        });
      default:
        return shape(float, layer, { ...geometry(float), ...filling(float.fill), ...outline(float.pen) });
    }
  }

  private picture(picture: FlowPicture, layer: Layer): string {
    const file = orWarning(() => this.fileOf(picture), this.warn);
    if (!file) return '';
    const { width, height, description, link, anchor } = picture;
    const sizes = `\\picw${file.width}\\pich${file.height}\\picwgoal${twips(width)}\\pichgoal${twips(height)}`;
    const target = link && (link.address === undefined ? `#${bookmarkName(link.anchor!)}` : hrefOf(link));
    const properties = {
      shapeType: SHAPE_TYPES.picture,
      fLine: 0,
      wzDescription: escapeRtf(description),
      ...(target && { pihlShape: `{\\*\\hl{\\hlfr ${target}}{\\hlsrc ${target}}}` }),
      pib: `{\\pict\\${file.format}blip${sizes} ${asBuffer(file.bytes).toString('hex')}}`,
    };
    return this.text.bookmark(anchor) + shape(picture, layer, properties);
  }

  private fileOf(shown: FlowPicture): PictureFile {
    const { picture } = shown;
    if (picture.kind === 'raster') return fileOfRaster(picture);
    const digest = digestOf(svgOf(picture, shown));
    const file = this.drawn.get(digest) ?? rasterize(picture, shown);
    this.drawn.set(digest, file);
    return file;
  }
}

function shape({ x, y, width, height }: Float, layer: Layer, own: ShapeProperties, content = ''): string {
  const isBehind = Number(layer.isBehindText);
  const properties = Object.entries({ ...own, posrelh: 1, posrelv: 1, fBehindDocument: isBehind }).map(
    ([name, value]) => `{\\sp{\\sn ${name}}{\\sv ${value}}}`,
  );
  return (
    `{\\shp{\\*\\shpinst\\shpleft${twips(x)}\\shptop${twips(y)}\\shpright${twips(x + width)}\\shpbottom${twips(y + height)}` +
    `\\shpfhdr0\\shpbxpage\\shpbypage\\shpwr3\\shpwrk0\\shpfblwtxt${isBehind}\\shpz${layer.depth}${properties.join('')}${content}}}\n`
  );
}

const textProperties = ({ rotation, verticalAlignment }: TextBox): ShapeProperties => ({
  shapeType: SHAPE_TYPES.text,
  fFilled: 0,
  fillOpacity: 0,
  fLine: 0,
  ...NO_INSETS,
  anchorText: TEXT_ANCHORS[verticalAlignment],
  txflTextFlow: TEXT_FLOWS[rotation],
  ...(rotation === 'UpsideDown' && { rotation: 180 * FIXED_POINT }),
});

function geometry({ kind, radius, width, height }: Figure): ShapeProperties {
  if (kind === 'ellipse' || radius <= 0) return { shapeType: SHAPE_TYPES[kind] };
  const share = Math.min(0.5, radius / Math.min(width, height));
  return { shapeType: SHAPE_TYPES.rounded, adjustValue: Math.round(share * SHAPE_UNITS) };
}

/** Red is the lowest byte. */
const colorNumber = (color: Color) => Buffer.from(color.slice(1, 7), 'hex').readUIntLE(0, 3);

function filling(fill: Color | undefined): ShapeProperties {
  if (!fill) return { fFilled: 0 };
  return { fFilled: 1, fillColor: colorNumber(fill), fillOpacity: Math.round(opacityOf(fill) * FIXED_POINT) };
}

function outline({ width, style, color }: Pen): ShapeProperties {
  if (width <= 0) return { fLine: 0 };
  const look = { lineColor: colorNumber(color), lineWidth: emus(width), lineDashing: DASHES[style] };
  return { fLine: 1, ...look, lineStyle: Number(style === 'Double') };
}
