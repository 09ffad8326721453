import type { PrintElement, PrintFrame, PrintImage, PrintLine, PrintText } from '../../print/page.js';
import { type Box, DEFAULT_STYLE, type Style } from '../../print/style.js';
import { hasBorder } from '../pens.js';
import { wordsOf } from '../pictures/drawing-to-svg.js';
import { type Bounds, placePicture } from '../pictures/place-picture.js';
import { insidePadding } from './boxes.js';
import type { FlowText, Item, Panel, Rule } from './flow-page.js';
import type { FormatRules } from './format-rules.js';
import { flowLink, setParagraphs } from './set-paragraphs.js';
import type { Sides } from './text-area.js';

const MAX_DESCRIPTION_LENGTH = 1000;

/** What shows of some elements, out of their frames and in the order of painting. */
export function collectItems(elements: readonly PrintElement[], left: number, top: number, rules: FormatRules): Item[] {
  const items: Item[] = [];
  const visit = (siblings: readonly PrintElement[], originX: number, originY: number) => {
    for (const element of siblings) {
      const { style, width, height } = element;
      const bounds = { x: originX + element.x, y: originY + element.y, width, height };
      if (element.kind !== 'frame') {
        items.push(...itemsOf(element, bounds, rules));
        continue;
      }
      const children = element.elements.filter((child) => rules.accepts(child));
      const [only] = children;
      if (children.length === 1 && only?.kind === 'text' && isCellOf(element, only)) {
        items.push(...ifVisible(framedText(element, only, bounds, rules)));
      } else {
        const panel = panelOf(bounds, style, undefined);
        // Borders are painted last, which shows where a background inside reaches them.
        const isCovered = children.some((child) => child.style.isOpaque);
        items.push(...ifVisible(isCovered ? { ...panel, box: DEFAULT_STYLE.box } : panel));
        visit(children, bounds.x + style.box.leftPadding, bounds.y + style.box.topPadding);
        if (isCovered) items.push(...ifVisible({ ...panel, fill: undefined }));
      }
    }
  };
  visit(
    elements.filter((element) => rules.accepts(element)),
    left,
    top,
  );
  return items;
}

function itemsOf(element: Exclude<PrintElement, PrintFrame>, bounds: Bounds, rules: FormatRules): Item[] {
  const { style } = element;
  switch (element.kind) {
    case 'text':
      return ifVisible(panelOf(bounds, style, setParagraphs(element, underBorders(style.box), rules)));
    case 'placeholder':
      return [{ ...panelOf(bounds, style, undefined), awaits: element.id }];
    case 'line':
      return style.pen.width > 0 && (element.width > 1 || element.height > 1) ? [ruleOf(element, bounds)] : [];
    case 'image':
      return imageItems(element, bounds, rules);
    default:
      if (!style.isOpaque && style.pen.width <= 0) return [];
      return [{ kind: element.kind, ...bounds, fill: fillOf(style), pen: style.pen, radius: style.radius }];
  }
}

const fillOf = ({ isOpaque, backcolor }: Style) => (isOpaque ? backcolor : undefined);

function panelOf({ x, y, width, height }: Bounds, style: Style, text: FlowText | undefined): Panel {
  const { box, rotation, verticalTextAlignment: verticalAlignment } = style;
  return { kind: 'panel', x, y, width, height, fill: fillOf(style), box, verticalAlignment, rotation, text };
}

const ifVisible = (panel: Panel) => (panel.text || panel.fill || hasBorder(panel.box) ? [panel] : []);

/** A cell's borders take room from its text, which an element's do not. */
const underBorders = ({ topPen, rightPen, bottomPen, leftPen }: Box): Sides => ({
  top: -topPen.width,
  right: -rightPen.width / 2,
  bottom: -bottomPen.width,
  left: -leftPen.width / 2,
});

/** A table's or crosstab's cell is a frame around a text. The two make one cell here too. */
function isCellOf(frame: PrintFrame, text: PrintText): boolean {
  const room = insidePadding({ ...frame, x: 0, y: 0 }, frame.style.box);
  const fits = text.x >= 0 && text.y >= 0 && text.x + text.width <= room.width && text.y + text.height <= room.height;
  const fills = text.width === frame.width && text.height === frame.height;
  return fits && !hasBorder(text.style.box) && (fills || !text.style.isOpaque);
}

function framedText(frame: PrintFrame, text: PrintText, bounds: Bounds, rules: FormatRules): Panel {
  const { box } = frame.style;
  const borders = underBorders(box);
  const [left, top] = [box.leftPadding + text.x, box.topPadding + text.y];
  const margin = {
    top: borders.top + top,
    right: borders.right + frame.width - left - text.width,
    bottom: borders.bottom + frame.height - top - text.height,
    left: borders.left + left,
  };
  const panel = panelOf(bounds, text.style, setParagraphs(text, margin, rules));
  return { ...panel, box, fill: panel.fill ?? fillOf(frame.style) };
}

/** A line of width or height 1 runs along the middle of its box; any other is a diagonal. */
export function ruleOf({ style, direction }: PrintLine, { x, y, width, height }: Bounds): Rule {
  const across = width > 1 ? { x, width } : { x: x + 0.5, width: 0 };
  const down = height > 1 ? { y, height } : { y: y + 0.5, height: 0 };
  const isRising = direction === 'BottomUp' && width > 1 && height > 1;
  return { kind: 'line', ...across, ...down, pen: style.pen, isRising };
}

function imageItems(image: PrintImage, bounds: Bounds, rules: FormatRules): Item[] {
  const { style, picture, anchor } = image;
  const backing = ifVisible(panelOf(bounds, style, undefined));
  const placed = picture && placePicture(picture, style, insidePadding(bounds, style.box));
  if (!placed) return backing;
  const link = rules.flag(image, 'ignore.hyperlink') ? undefined : flowLink(image.link, rules);
  const words = picture.kind === 'drawing' ? wordsOf(picture.shapes).join(' ') : '';
  const description = (image.link?.tooltip ?? words).slice(0, MAX_DESCRIPTION_LENGTH);
  return [...backing, { kind: 'picture', ...placed, description, link, anchor }];
}
