import type { Element } from '../design/elements.js';
import type { Side, StyleAttributes } from '../design/style.js';
import { DEFAULT_STYLE, NO_PEN, type Box, type Paragraph, type Pen, type Style } from '../print/style.js';

export type StyleKind = Element['kind'] | 'cell';

/** These are opaque and outlined unless they say otherwise. */
const SHAPES: readonly StyleKind[] = ['line', 'rectangle', 'ellipse'];

function sidePen(look: StyleAttributes, side: Side, defaultColor: string): Pen {
  const width = look[`${side}LineWidth`] ?? 0;
  if (width <= 0) return NO_PEN;
  return { width, style: look[`${side}LineStyle`] ?? 'Solid', color: look[`${side}LineColor`] ?? defaultColor };
}

/** `outline` is drawn all round when no side has a pen of its own. */
function resolveBox(look: StyleAttributes, defaultColor: string, outline: Pen): Box {
  const top = sidePen(look, 'top', defaultColor);
  const left = sidePen(look, 'left', defaultColor);
  const bottom = sidePen(look, 'bottom', defaultColor);
  const right = sidePen(look, 'right', defaultColor);
  const isBare = [top, left, bottom, right].every((pen) => pen === NO_PEN);
  return {
    topPen: isBare ? outline : top,
    leftPen: isBare ? outline : left,
    bottomPen: isBare ? outline : bottom,
    rightPen: isBare ? outline : right,
    topPadding: look.topPadding ?? 0,
    leftPadding: look.leftPadding ?? 0,
    bottomPadding: look.bottomPadding ?? 0,
    rightPadding: look.rightPadding ?? 0,
  };
}

function resolveParagraph(look: StyleAttributes): Paragraph {
  const defaults = DEFAULT_STYLE.paragraph;
  return {
    lineSpacing: look.lineSpacing ?? defaults.lineSpacing,
    lineSpacingSize: look.lineSpacingSize ?? defaults.lineSpacingSize,
    firstLineIndent: look.firstLineIndent ?? defaults.firstLineIndent,
    leftIndent: look.leftIndent ?? defaults.leftIndent,
    rightIndent: look.rightIndent ?? defaults.rightIndent,
    spacingBefore: look.spacingBefore ?? defaults.spacingBefore,
    spacingAfter: look.spacingAfter ?? defaults.spacingAfter,
    tabStopWidth: look.tabStopWidth ?? defaults.tabStopWidth,
    tabStops: look.tabStops ?? defaults.tabStops,
  };
}

/** Puts an element's own attributes over those of its style, and the defaults of its kind under both. */
export function resolveStyle(own: StyleAttributes, inherited: StyleAttributes, kind: StyleKind): Style {
  const look = { ...inherited, ...own };
  const isShape = SHAPES.includes(kind);
  const forecolor = look.forecolor ?? DEFAULT_STYLE.forecolor;
  // A pen takes its style's colour before its element's own.
  const penColor = inherited.forecolor ?? forecolor;
  const penWidth = look.lineWidth ?? (isShape ? 1 : 0);
  const pen =
    penWidth > 0 ? { width: penWidth, style: look.lineStyle ?? 'Solid', color: look.lineColor ?? penColor } : NO_PEN;
  return {
    isOpaque: look.mode === undefined ? isShape : look.mode === 'Opaque',
    forecolor,
    backcolor: look.backcolor ?? DEFAULT_STYLE.backcolor,
    box: resolveBox(look, penColor, kind === 'image' ? pen : NO_PEN),
    pen: isShape ? pen : NO_PEN,
    radius: look.radius ?? DEFAULT_STYLE.radius,
    scaleImage: look.scaleImage ?? DEFAULT_STYLE.scaleImage,
    horizontalImageAlignment: look.horizontalImageAlign ?? DEFAULT_STYLE.horizontalImageAlignment,
    verticalImageAlignment: look.verticalImageAlign ?? DEFAULT_STYLE.verticalImageAlignment,
    fontName: look.fontName || DEFAULT_STYLE.fontName,
    fontSize: look.fontSize ?? DEFAULT_STYLE.fontSize,
    isBold: look.bold ?? false,
    isItalic: look.italic ?? false,
    isUnderline: look.underline ?? false,
    isStrikeThrough: look.strikeThrough ?? false,
    textAlignment: look.horizontalTextAlign ?? DEFAULT_STYLE.textAlignment,
    verticalTextAlignment: look.verticalTextAlign ?? DEFAULT_STYLE.verticalTextAlignment,
    rotation: look.rotation ?? DEFAULT_STYLE.rotation,
    markup: look.markup ?? DEFAULT_STYLE.markup,
    paragraph: resolveParagraph(look),
    pattern: look.pattern?.trim() ? look.pattern : undefined,
    isBlankWhenNull: look.blankWhenNull ?? false,
  };
}
