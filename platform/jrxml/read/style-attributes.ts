import {
  HORIZONTAL_ALIGNMENTS,
  IMAGE_SCALES,
  LINE_SPACINGS,
  LINE_STYLES,
  MARKUPS,
  MODES,
  ROTATIONS,
  SIDES,
  VERTICAL_ALIGNMENTS,
  type Side,
  type StyleAttributes,
  type TabStop,
} from '../design/style.js';
import type { XmlNode } from './xml-node.js';

type Pen = Pick<StyleAttributes, 'lineWidth' | 'lineStyle' | 'lineColor'>;

/** The values of the deprecated `pen` and `border` attributes. */
const NAMED_PENS = {
  None: { lineWidth: 0, lineStyle: 'Solid' },
  Thin: { lineWidth: 0.5, lineStyle: 'Solid' },
  '1Point': { lineWidth: 1, lineStyle: 'Solid' },
  '2Point': { lineWidth: 2, lineStyle: 'Solid' },
  '4Point': { lineWidth: 4, lineStyle: 'Solid' },
  Dotted: { lineWidth: 1, lineStyle: 'Dashed' },
} as const;
const PEN_NAMES = Object.keys(NAMED_PENS) as (keyof typeof NAMED_PENS)[];

/** Drops what was not written, so that spreading never overwrites a value with undefined. */
function written<T extends object>(attributes: T): T {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined)) as T;
}

function namedPen(node: XmlNode, attribute: string): Pen {
  const name = node.choice(PEN_NAMES, attribute);
  return name ? NAMED_PENS[name] : {};
}

function penIn(node: XmlNode, tag: string): Pen {
  const pen = node.child(tag);
  return written({
    lineWidth: pen?.number('lineWidth'),
    lineStyle: pen?.choice(LINE_STYLES, 'lineStyle'),
    lineColor: pen?.color('lineColor'),
  });
}

function namedBorder(node: XmlNode, attribute: string): Pen {
  return { ...namedPen(node, attribute), ...written({ lineColor: node.color(`${attribute}Color`) }) };
}

function sideAttributes(side: Side, pen: Pen, padding: number | undefined): StyleAttributes {
  return written({
    [`${side}LineWidth`]: pen.lineWidth,
    [`${side}LineStyle`]: pen.lineStyle,
    [`${side}LineColor`]: pen.lineColor,
    [`${side}Padding`]: padding,
  });
}

/** What a box states for one side or, with no side, all round. `outer` is a style with a box's deprecated attributes. */
function boxEdge(box: XmlNode | undefined, outer: XmlNode | undefined, side?: Side): [Pen, number | undefined] {
  const [border, pen, padding] = side
    ? [`${side}Border`, `${side}Pen`, `${side}Padding`]
    : ['border', 'pen', 'padding'];
  const outerPadding = outer?.integer(padding);
  return [
    { ...(outer && namedBorder(outer, border)), ...(box && { ...namedBorder(box, border), ...penIn(box, pen) }) },
    box?.integer(padding) ?? outerPadding,
  ];
}

function forEachSide(edgeOf: (side: Side) => [Pen, number | undefined]): StyleAttributes {
  return Object.assign({}, ...SIDES.map((side) => sideAttributes(side, ...edgeOf(side)))) as StyleAttributes;
}

/** Only what is stated for single sides. */
export function readSides(box: XmlNode | undefined, outer?: XmlNode): StyleAttributes {
  return forEachSide((side) => boxEdge(box, outer, side));
}

export function readBox(box: XmlNode | undefined, outer?: XmlNode): StyleAttributes {
  if (!box && !outer) return {};
  // Version 7 repeats the owner's style on its box.
  box?.ignore('style');
  const allRound = boxEdge(box, outer);
  return { ...forEachSide(() => allRound), ...readSides(box, outer) };
}

export function readColors(node: XmlNode): StyleAttributes {
  return written({
    mode: node.choice(MODES, 'mode'),
    forecolor: node.color('forecolor'),
    backcolor: node.color('backcolor'),
  });
}

export function readPen(node: XmlNode): StyleAttributes {
  // `Solid` is the only fill there is.
  node.ignore('fill');
  return { ...namedPen(node, 'pen'), ...penIn(node, 'pen') };
}

export function readRadius(node: XmlNode): StyleAttributes {
  return written({ radius: node.integer('radius') });
}

export function readFont(node: XmlNode | undefined): StyleAttributes {
  if (!node) return {};
  // Fonts are always embedded, with every character that is used.
  node.ignore('pdfEncoding', 'isPdfEmbedded', 'pdfEmbedded');
  return written({
    fontName: node.string('fontName')?.trim(),
    fontSize: node.number('fontSize', 'size'),
    bold: node.flag('bold'),
    italic: node.flag('italic'),
    underline: node.flag('underline'),
    strikeThrough: node.flag('strikeThrough'),
    pdfFontName: node.word('pdfFontName'),
  });
}

function readTabStop(node: XmlNode): TabStop {
  return {
    position: node.integer('position') ?? 0,
    alignment: node.choice(['Left', 'Center', 'Right'], 'alignment') ?? 'Left',
  };
}

function readParagraph(node: XmlNode | undefined): StyleAttributes {
  if (!node) return {};
  const tabStops = node.all('tabStop').map(readTabStop);
  return written({
    lineSpacing: node.choice(LINE_SPACINGS, 'lineSpacing'),
    lineSpacingSize: node.number('lineSpacingSize'),
    firstLineIndent: node.integer('firstLineIndent'),
    leftIndent: node.integer('leftIndent'),
    rightIndent: node.integer('rightIndent'),
    spacingBefore: node.integer('spacingBefore'),
    spacingAfter: node.integer('spacingAfter'),
    tabStopWidth: node.integer('tabStopWidth'),
    tabStops: tabStops.length > 0 ? tabStops : undefined,
  });
}

/** Unlike other deprecated attributes, `isStyledText` wins over its successor. */
function readMarkup(node: XmlNode): StyleAttributes['markup'] {
  const markup = node.choice(MARKUPS, 'markup');
  const isStyled = node.boolean('isStyledText');
  return isStyled === undefined ? markup : isStyled ? 'styled' : 'none';
}

export function readTextLook(node: XmlNode): StyleAttributes {
  return {
    ...written({
      horizontalTextAlign: node.choice(HORIZONTAL_ALIGNMENTS, 'hTextAlign', 'textAlignment', 'hAlign'),
      verticalTextAlign: node.choice(VERTICAL_ALIGNMENTS, 'vTextAlign', 'verticalAlignment', 'vAlign'),
      rotation: node.choice(ROTATIONS, 'rotation'),
      lineSpacing: node.choice(LINE_SPACINGS, 'lineSpacing'),
      markup: readMarkup(node),
    }),
    ...readFont(node.unwrap('font')),
    ...readParagraph(node.child('paragraph')),
  };
}

export function readValueLook(node: XmlNode): StyleAttributes {
  return written({ pattern: node.string('pattern'), blankWhenNull: node.flag('blankWhenNull') });
}

export function readImageLook(node: XmlNode): StyleAttributes {
  const horizontal = node.choice(HORIZONTAL_ALIGNMENTS, 'hImageAlign', 'hAlign');
  const vertical = node.choice(VERTICAL_ALIGNMENTS, 'vImageAlign', 'vAlign');
  return written({
    scaleImage: node.choice(IMAGE_SCALES, 'scaleImage'),
    rotation: node.choice(ROTATIONS, 'rotation'),
    horizontalImageAlign: horizontal === 'Justified' ? undefined : horizontal,
    verticalImageAlign: vertical === 'Justified' ? undefined : vertical,
  });
}
