import type { Anchor, Hyperlink } from '../../print/link.js';
import type { Bounds } from './draw-shapes.js';
import { type Bookmark, writeOutline } from './outline.js';
import type { PdfFile } from './pdf-file.js';
import { pdfNumber, pdfNumbers, pdfString, reference, utf16Hex } from './syntax.js';

/** An area that is a link, an anchor or both. */
export interface Mark extends Bounds {
  readonly link: Hyperlink | undefined;
  readonly anchor: Anchor | undefined;
}

/** A page whose content is written. Its dictionary waits for the end, as late content may still add links to it. */
export interface WrittenPage {
  readonly object: number;
  readonly height: number;
  readonly entries: string;
  links: number[] | undefined;
}

/** A link made from data must not be able to run code in the reader. */
const SCRIPT_ADDRESS = /^(javascript|vbscript|data):/i;

/** The links, anchors and bookmarks of a document. Links point at names, so their targets may come later. */
export class Navigation {
  private readonly file: PdfFile;
  private readonly destinations = new Map<string, string>();
  private readonly linkedPages = new Set<number>();
  private readonly bookmarks: Bookmark[] = [];

  constructor(file: PdfFile) {
    this.file = file;
  }

  add({ x, y, width, height, link, anchor }: Mark, page: WrittenPage): void {
    const top = page.height - y;
    if (anchor) {
      const destination = `[${reference(page.object)}/XYZ ${pdfNumber(x)} ${pdfNumber(top)} null]`;
      if (!this.destinations.has(anchor.name)) this.destinations.set(anchor.name, destination);
      const { name: title, bookmarkLevel: level } = anchor;
      if (level > 0) this.bookmarks.push({ title, level, destination, page: page.object });
    }
    const action = link && this.actionOf(link);
    if (!action) return;
    const tooltip = link.tooltip ? `/Contents${pdfString(link.tooltip)}` : '';
    const area = pdfNumbers([x, top - height, x + width, top]);
    const annotation = `<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect${area}/A<<${action}>>${tooltip}>>`;
    (page.links ??= []).push(this.file.write(annotation));
  }

  /** Returns the entries for the document's catalog. */
  write(pages: readonly WrittenPage[]): string {
    for (const number of this.linkedPages) {
      const page = pages[number - 1];
      if (page) this.destinations.set(pageName(number), `[${reference(page.object)}/XYZ 0 ${page.height} null]`);
    }
    const names = [...this.destinations]
      .map(([name, destination]) => ({ order: orderOf(name), entry: pdfString(name) + destination }))
      .sort((one, other) => (one.order < other.order ? -1 : 1))
      .map(({ entry }) => entry);
    const tree = names.length > 0 && this.file.write(`<</Names[${names.join('\n')}]>>`);
    const outline = this.bookmarks.length > 0 && writeOutline(this.file, this.bookmarks);
    return (
      (tree ? `/Names<</Dests ${reference(tree)}>>` : '') +
      (outline ? `/Outlines ${reference(outline)}/PageMode/UseOutlines` : '')
    );
  }

  private actionOf(link: Hyperlink): string | undefined {
    const window = link.window === 'Blank' ? '/NewWindow true' : '';
    switch (link.type) {
      case 'Reference': {
        const address = link.reference.trim().replace(/[^!-~]+/g, (text) => encodeURI(Buffer.from(text).toString()));
        return SCRIPT_ADDRESS.test(address) ? undefined : `/S/URI/URI${pdfString(address)}`;
      }
      case 'LocalAnchor':
        return `/S/GoTo/D${pdfString(link.anchor)}`;
      case 'LocalPage':
        this.linkedPages.add(link.page);
        return `/S/GoTo/D${pdfString(pageName(link.page))}`;
      case 'RemoteAnchor':
        return `/S/GoToR/F${pdfString(link.reference)}/D${pdfString(link.anchor)}${window}`;
      case 'RemotePage':
        return `/S/GoToR/F${pdfString(link.reference)}/D[${pdfNumber(link.page - 1)}/Fit]${window}`;
    }
  }
}

const pageName = (number: number) => `#page ${number}`;

/** A name tree is sorted by the bytes of its keys, and a key that is not ASCII starts with the bytes FE FF. */
const orderOf = (name: string) => (pdfString(name).startsWith('(') ? name : `\xfe${utf16Hex(name)}`);
