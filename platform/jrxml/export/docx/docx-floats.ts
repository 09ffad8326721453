import { type Color, NO_PEN, type Pen } from '../../print/style.js';
import type { Figure, Float, FlowLink, FlowPicture, Layer, Rule, TextBox } from '../flow/flow-page.js';
import { hrefOf } from '../flow/safe-link.js';
import { bookmarkName, emus } from '../flow/word-terms.js';
import type { PictureStore } from '../pictures/picture-store.js';
import { opacityOf } from '../pictures/svg-syntax.js';
import { escapeXml } from '../zip/escape-xml.js';
import { type Relationships, SCHEMAS } from '../zip/office-package.js';
import type { DocxText } from './docx-text.js';

export const SHAPE_SCHEMA = 'http://schemas.microsoft.com/office/word/2010/wordprocessingShape';
export const PICTURE_SCHEMA = `${SCHEMAS}/drawingml/2006/picture`;

const SVG_EXTENSION = '{96DAC541-7B7A-43D3-8B79-37D633B846F1}';
const SVG_SCHEMA = 'http://schemas.microsoft.com/office/drawing/2016/SVG/main';
const DASHES = { Solid: 'solid', Double: 'solid', Dashed: 'dash', Dotted: 'sysDot' };
const TEXT_ANCHORS = { Top: 't', Justified: 't', Middle: 'ctr', Bottom: 'b' };
const TEXT_FLOWS = { None: 'horz', UpsideDown: 'horz', Left: 'vert270', Right: 'vert' };
const HALF_TURN = 180 * 60_000;
/** Shares are given in thousandths of a percent. */
const WHOLE = 100_000;

/** The ids of a picture's relationships. */
export interface PictureIds {
  readonly file: string;
  readonly svg: string | undefined;
}

/** Shapes, text boxes and pictures at fixed places on the page. */
export class DocxFloats {
  private count = 0;

  constructor(
    private readonly text: DocxText,
    private readonly pictures: PictureStore<PictureIds>,
    private readonly relationships: Relationships,
  ) {}

  write(item: Float, layer: Layer): string {
    const float = item.kind === 'line' && item.width === 0 && item.pen.style === 'Solid' ? asBar(item) : item;
    const id = ++this.count;
    if (float.kind === 'picture') return this.picture(float, layer, id);
    const shape = float.kind === 'text' ? this.textBox(float) : float.kind === 'line' ? line(float) : figure(float);
    const graphic = `<a:graphicData uri="${SHAPE_SCHEMA}"><wps:wsp>${shape}</wps:wsp></a:graphicData>`;
    const drawing = anchored(float, layer, `<wp:docPr id="${id}" name="Shape ${id}"/>`, graphic);
    return `<w:r><mc:AlternateContent><mc:Choice Requires="wps">${drawing}</mc:Choice></mc:AlternateContent></w:r>`;
  }

  private textBox(box: TextBox): string {
    const turn = box.rotation === 'UpsideDown' ? ` rot="${HALF_TURN}"` : '';
    return (
      `<wps:cNvSpPr txBox="1"/><wps:spPr>${transform(box, turn)}${geometry('rect')}<a:noFill/>${NO_OUTLINE}</wps:spPr>` +
      `<wps:txbx><w:txbxContent>${this.text.write(box.text)}</w:txbxContent></wps:txbx>` +
      `<wps:bodyPr vert="${TEXT_FLOWS[box.rotation]}" wrap="square" lIns="0" tIns="0" rIns="0" bIns="0"` +
      ` anchor="${TEXT_ANCHORS[box.verticalAlignment]}"><a:noAutofit/></wps:bodyPr>`
    );
  }

  private picture(picture: FlowPicture, layer: Layer, id: number): string {
    const ids = this.pictures.add(picture);
    if (!ids) return '';
    const names = `id="${id}" name="Picture ${id}" descr="${escapeXml(picture.description)}"`;
    const vectors =
      ids.svg &&
      `<a:extLst><a:ext uri="${SVG_EXTENSION}"><asvg:svgBlip xmlns:asvg="${SVG_SCHEMA}" r:embed="${ids.svg}"/></a:ext></a:extLst>`;
    const graphic =
      `<a:graphicData uri="${PICTURE_SCHEMA}"><pic:pic><pic:nvPicPr><pic:cNvPr ${names}/><pic:cNvPicPr/></pic:nvPicPr>` +
      `<pic:blipFill><a:blip r:embed="${ids.file}">${vectors ?? ''}</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
      `<pic:spPr>${transform(picture, '')}${geometry('rect')}</pic:spPr></pic:pic></a:graphicData>`;
    const description = `<wp:docPr ${names}>${picture.link ? this.click(picture.link) : ''}</wp:docPr>`;
    return `${this.text.bookmark(picture.anchor)}<w:r>${anchored(picture, layer, description, graphic)}</w:r>`;
  }

  private click(link: FlowLink): string {
    const id =
      link.address === undefined
        ? this.relationships.add('hyperlink', `#${bookmarkName(link.anchor!)}`)
        : this.relationships.addLink(hrefOf(link));
    return `<a:hlinkClick r:id="${id}" tooltip="${escapeXml(link.tooltip ?? '')}"/>`;
  }
}

/** At some places on the page, LibreOffice lays an upright line on its side. It leaves a thin rectangle alone. */
function asBar({ x, y, height, pen }: Rule): Figure {
  const bounds = { x: x - pen.width / 2, y, width: pen.width, height };
  return { kind: 'rectangle', ...bounds, fill: pen.color, pen: NO_PEN, radius: 0 };
}

const extent = ({ width, height }: Float) => `cx="${emus(Math.max(0, width))}" cy="${emus(Math.max(0, height))}"`;

function anchored(float: Float, { isBehindText, depth }: Layer, description: string, graphic: string): string {
  return (
    `<w:drawing><wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="${depth + 2}"` +
    ` behindDoc="${Number(isBehindText)}" locked="0" layoutInCell="0" allowOverlap="1"><wp:simplePos x="0" y="0"/>` +
    `<wp:positionH relativeFrom="page"><wp:posOffset>${emus(float.x)}</wp:posOffset></wp:positionH>` +
    `<wp:positionV relativeFrom="page"><wp:posOffset>${emus(float.y)}</wp:posOffset></wp:positionV>` +
    `<wp:extent ${extent(float)}/><wp:effectExtent l="0" t="0" r="0" b="0"/><wp:wrapNone/>${description}` +
    `<wp:cNvGraphicFramePr/><a:graphic>${graphic}</a:graphic></wp:anchor></w:drawing>`
  );
}

const transform = (float: Float, attributes: string) =>
  `<a:xfrm${attributes}><a:off x="0" y="0"/><a:ext ${extent(float)}/></a:xfrm>`;

const geometry = (preset: string, adjustments = '') =>
  `<a:prstGeom prst="${preset}"><a:avLst>${adjustments}</a:avLst></a:prstGeom>`;

const line = (rule: Rule) =>
  `<wps:cNvCnPr/><wps:spPr>${transform(rule, rule.isRising ? ' flipV="1"' : '')}${geometry('line')}` +
  `${outline(rule.pen)}</wps:spPr><wps:bodyPr/>`;

const figure = (shape: Figure) =>
  `<wps:cNvSpPr/><wps:spPr>${transform(shape, '')}${figureGeometry(shape)}` +
  `${shape.fill ? solidFill(shape.fill) : '<a:noFill/>'}${outline(shape.pen)}</wps:spPr><wps:bodyPr/>`;

function figureGeometry({ kind, radius, width, height }: Figure): string {
  if (kind === 'ellipse') return geometry('ellipse');
  if (radius <= 0) return geometry('rect');
  const share = Math.min(0.5, radius / Math.min(width, height));
  return geometry('roundRect', `<a:gd name="adj" fmla="val ${Math.round(share * WHOLE)}"/>`);
}

const NO_OUTLINE = '<a:ln><a:noFill/></a:ln>';

function outline({ width, style, color }: Pen): string {
  if (width <= 0) return NO_OUTLINE;
  const attributes = `w="${emus(width)}" cap="flat" cmpd="${style === 'Double' ? 'dbl' : 'sng'}"`;
  return `<a:ln ${attributes}>${solidFill(color)}<a:prstDash val="${DASHES[style]}"/><a:miter lim="800000"/></a:ln>`;
}

function solidFill(color: Color): string {
  const alpha = opacityOf(color) < 1 ? `<a:alpha val="${Math.round(opacityOf(color) * WHOLE)}"/>` : '';
  return `<a:solidFill><a:srgbClr val="${color.slice(1, 7)}">${alpha}</a:srgbClr></a:solidFill>`;
}
