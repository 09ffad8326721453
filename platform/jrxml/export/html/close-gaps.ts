import type { PrintElement, PrintPage } from '../../print/page.js';

/** The page without the strips across it in which there is no element. */
export function closeGaps(page: PrintPage): PrintPage {
  const moved = new Map<PrintElement, PrintElement>();
  let bottom = 0;
  let removed = 0;
  for (const element of page.elements.toSorted((one, other) => one.y - other.y)) {
    removed += Math.max(0, element.y - bottom);
    bottom = Math.max(bottom, element.y + element.height);
    moved.set(element, { ...element, y: element.y - removed });
  }
  return { ...page, height: bottom - removed, elements: page.elements.map((element) => moved.get(element)!) };
}
