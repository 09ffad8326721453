import type { PrintElement, PrintPage } from '../../print/page.js';
import type { PlacedElement } from './grid.js';

/** Says whether an element is exported. A frame that is not takes its content with it. */
export type ElementFilter = (element: PrintElement) => boolean;

/** The page's elements out of their frames, in the order of painting. Each covers at least one square point. */
export function flattenPage(page: Pick<PrintPage, 'elements'>, accepts: ElementFilter): PlacedElement[] {
  const placed: PlacedElement[] = [];
  const visit = (elements: readonly PrintElement[], originX: number, originY: number) => {
    for (const element of elements) {
      if (!accepts(element)) continue;
      const x = originX + element.x;
      const y = originY + element.y;
      const left = Math.max(0, Math.round(x));
      const top = Math.max(0, Math.round(y));
      const right = Math.max(left + 1, Math.round(x + element.width));
      const bottom = Math.max(top + 1, Math.round(y + element.height));
      const isOnPage = x + element.width >= 0 && y + element.height >= 0;
      if (isOnPage && !isVoid(element)) placed.push({ element, depth: placed.length, left, top, right, bottom });
      const { leftPadding, topPadding } = element.style.box;
      if (element.kind === 'frame') visit(element.elements, x + leftPadding, y + topPadding);
    }
  };
  visit(page.elements, 0, 0);
  return placed;
}

/** Whether the element is, or may turn out to be, something to read. */
export function hasText(element: PrintElement): boolean {
  return element.kind === 'placeholder' || (element.kind === 'text' && element.fullText !== '');
}

function isVoid(element: PrintElement): boolean {
  if (element.kind === 'line' || (element.kind === 'text' && element.block.text !== '')) return false;
  return element.width <= 0 || element.height <= 0;
}
