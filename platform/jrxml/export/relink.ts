import type { Anchor, Hyperlink } from '../print/link.js';
import type { PrintElement, PrintText } from '../print/page.js';

/** Where a report's own pages and anchors have ended up in the file. */
export interface Destinations {
  /** Nothing, for a page that is left out. */
  page(number: number): number | undefined;
  anchor(name: string): string;
}

/** The elements, with their links and anchors as the file needs them. Those that have neither stay the same objects. */
export function relink(elements: readonly PrintElement[], destinations: Destinations): PrintElement[] {
  return elements.map((element) => {
    if (element.kind === 'frame') return { ...element, elements: relink(element.elements, destinations) };
    if (element.kind !== 'text' && element.kind !== 'image') return element;
    const inner = element.kind === 'text' ? relinkRuns(element, destinations) : element;
    if (!inner.link && !inner.anchor) return inner;
    return { ...inner, link: moveLink(inner.link, destinations), anchor: moveAnchor(inner.anchor, destinations) };
  });
}

function relinkRuns(element: PrintText, destinations: Destinations): PrintText {
  const { runs } = element.block;
  if (!runs.some((run) => run.format.link)) return element;
  const moved = runs.map((run) => ({
    ...run,
    format: { ...run.format, link: moveLink(run.format.link, destinations) },
  }));
  return { ...element, block: { ...element.block, runs: moved } };
}

function moveLink(link: Hyperlink | undefined, destinations: Destinations): Hyperlink | undefined {
  if (link?.type === 'LocalAnchor') return { ...link, anchor: destinations.anchor(link.anchor) };
  if (link?.type !== 'LocalPage') return link;
  const page = destinations.page(link.page);
  return page === undefined ? undefined : { ...link, page };
}

function moveAnchor(anchor: Anchor | undefined, destinations: Destinations): Anchor | undefined {
  return anchor && { ...anchor, name: destinations.anchor(anchor.name), label: anchor.name };
}
