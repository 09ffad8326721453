import { classNameOf, type Value } from '../../java/index.js';
import type { Drawing } from '../../print/drawing.js';
import type { PrintElement, PrintImage, PrintPlaceholder, PrintText, Region } from '../../print/page.js';
import type { Raster } from '../../print/raster.js';
import { DEFAULT_STYLE } from '../../print/style.js';
import type { ElementFilter } from '../grid/flatten-page.js';
import { svgOf } from '../pictures/drawing-to-svg.js';
import { propertyTags, type Head } from './head.js';
import { boxTag, colorOf, fontTag, paragraphTag, penAttributes } from './style-tags.js';
import { styledContentOf } from './styled-content.js';
import { characterData, decimal, tag, unless, type Attributes } from './tags.js';

export interface Surroundings {
  readonly head: Head;
  readonly region: Region;
  readonly accepts: ElementFilter;
  /** What stands for late content until it is known. */
  readonly holeFor: (placeholder: PrintPlaceholder, depth: number) => string;
}

const SHAPES = new Set<PrintElement['kind']>(['line', 'rectangle', 'ellipse']);
const encodedPictures = new WeakMap<Raster | Drawing, string>();

export function elementTags(elements: readonly PrintElement[], depth: number, around: Surroundings): string {
  let text = '';
  for (const element of elements) if (around.accepts(element)) text += elementTag(element, depth, around);
  return text;
}

function elementTag(element: PrintElement, depth: number, around: Surroundings): string {
  const { style } = element;
  const inner = depth + 1;
  const common = reportElementTag(element, inner, around.head);
  const outline = () => common + tag(inner, 'graphicElement', {}, tag(inner + 1, 'pen', penAttributes(style.pen)));
  switch (element.kind) {
    case 'placeholder':
      return around.holeFor(element, depth);
    case 'line':
      return tag(depth, 'line', { direction: unless(element.direction, 'TopDown') }, outline());
    case 'rectangle':
      return tag(depth, 'rectangle', { radius: unless(Math.round(style.radius), 0) }, outline());
    case 'ellipse':
      return tag(depth, 'ellipse', {}, outline());
    case 'frame':
      return tag(depth, 'frame', {}, common + boxTag(inner, style.box) + elementTags(element.elements, inner, around));
    case 'image':
      return tag(depth, 'image', imageAttributes(element), common + imageParts(element, inner));
    case 'text':
      return tag(depth, 'text', textAttributes(element, around.region), common + textParts(element, inner));
  }
}

function reportElementTag({ kind, x, y, width, height, style, source }: PrintElement, depth: number, head: Head) {
  const attributes = {
    key: source.key,
    mode: style.isOpaque === SHAPES.has(kind) ? undefined : style.isOpaque ? 'Opaque' : 'Transparent',
    x: Math.round(x),
    y: Math.round(y),
    width: Math.round(width),
    height: Math.round(height),
    forecolor: style.forecolor === DEFAULT_STYLE.forecolor ? undefined : colorOf(style.forecolor),
    backcolor: style.backcolor === DEFAULT_STYLE.backcolor ? undefined : colorOf(style.backcolor),
    origin: source.origin && head.indexOf(source.origin),
    srcId: head.idOf(source),
  };
  return tag(depth, 'reportElement', attributes, source.properties && propertyTags(depth + 1, source.properties));
}

function linkAttributes({ link, anchor }: PrintText | PrintImage): Attributes {
  if (!link && !anchor) return {};
  return {
    hyperlinkType: link?.type,
    hyperlinkTarget: unless(link?.window, 'Self'),
    anchorName: anchor?.name,
    hyperlinkReference: link && 'reference' in link ? link.reference : undefined,
    hyperlinkAnchor: link && 'anchor' in link ? link.anchor : undefined,
    hyperlinkPage: link && 'page' in link ? link.page : undefined,
    hyperlinkTooltip: link?.tooltip,
    bookmarkLevel: unless(anchor?.bookmarkLevel, 0),
  };
}

function imageAttributes(image: PrintImage): Attributes {
  const { scaleImage, horizontalImageAlignment, verticalImageAlignment } = image.style;
  return {
    // RealHeight and RealSize have had their effect on the element's size, and the schema does not know them.
    scaleImage: scaleImage === 'Clip' || scaleImage === 'FillFrame' ? scaleImage : undefined,
    hAlign: unless(horizontalImageAlignment, 'Left'),
    vAlign: unless(verticalImageAlignment, 'Top'),
    ...linkAttributes(image),
  };
}

function imageParts({ style, picture }: PrintImage, depth: number): string {
  const source = picture && `<imageSource isEmbedded="true"><![CDATA[${base64Of(picture)}]]></imageSource>`;
  return boxTag(depth, style.box) + (source ? `${'\t'.repeat(depth)}${source}\n` : '');
}

function base64Of(picture: Raster | Drawing): string {
  if (!encodedPictures.has(picture))
    encodedPictures.set(
      picture,
      Buffer.from(picture.kind === 'raster' ? picture.bytes : svgOf(picture)).toString('base64'),
    );
  return encodedPictures.get(picture)!;
}

function textAttributes(text: PrintText, documentRegion: Region): Attributes {
  const { style, block, value, region = documentRegion } = text;
  const [first] = block.runs;
  const isTyped = value != null && typeof value !== 'string';
  return {
    textAlignment: unless(style.textAlignment, 'Left'),
    verticalAlignment: unless(style.verticalTextAlignment, 'Top'),
    textHeight: decimal(block.textHeight),
    rotation: unless(style.rotation, 'None'),
    markup: style.markup === 'none' ? undefined : 'styled',
    lineSpacingFactor: first && decimal(first.face.ascent + first.face.descent + first.face.leading),
    leadingOffset: first && decimal(-first.face.descent * first.format.fontSize),
    ...linkAttributes(text),
    valueClass: isTyped ? classNameOf(value as NonNullable<Value>).replace(/[^\w.]/g, '_') : undefined,
    pattern: isTyped ? text.pattern : undefined,
    locale: isTyped ? unless(region.locale, documentRegion.locale)?.toString() : undefined,
    timezone: isTyped ? unless(region.timeZone.id, documentRegion.timeZone.id) : undefined,
  };
}

function textParts(text: PrintText, depth: number): string {
  const { style, block } = text;
  const content = characterData(style.markup === 'none' ? block.text : styledContentOf(text));
  const look = boxTag(depth, style.box) + fontTag(depth, style) + paragraphTag(depth, style.paragraph);
  return `${look}${'\t'.repeat(depth)}<textContent>${content}</textContent>\n`;
}
