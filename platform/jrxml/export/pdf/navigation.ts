import type { Anchor, Hyperlink } from '../../print/link.js';
import type { Bounds } from './draw-shapes.js';
import type { PdfDictionary, PdfFile, PdfObject } from './pdf-file.js';
import { pdfText } from './syntax.js';

/** An area that is a link, an anchor or both. */
export interface Mark extends Bounds {
  readonly link: Hyperlink | undefined;
  readonly anchor: Anchor | undefined;
}

/** A page whose content is written. Its dictionary waits for the end, as late content may still add links to it. */
export interface WrittenPage {
  readonly index: number;
  readonly dictionary: PdfObject;
  readonly width: number;
  readonly height: number;
}

interface Bookmark {
  readonly anchor: Anchor;
  readonly page: WrittenPage;
  readonly x: number;
  readonly y: number;
}

/** A link made from data must not be able to run code in the reader. */
const SCRIPT_ADDRESS = /^(javascript|vbscript|data):/i;

/** The links, anchors and bookmarks of a document. Links point at names, so their targets may come later. */
export class Navigation {
  private readonly anchorNames = new Set<string>();
  private readonly linkedPages = new Set<number>();
  private readonly bookmarks: Bookmark[] = [];

  constructor(private readonly file: PdfFile) {}

  add(mark: Mark, page: WrittenPage): void {
    if (mark.anchor) this.addAnchor({ anchor: mark.anchor, page, x: mark.x, y: mark.y });
    if (mark.link) this.addLink(mark.link, mark, page);
  }

  /** An entry of the outline, under which the report's own come. */
  addReport(title: string, page: WrittenPage): void {
    this.bookmarks.push({ anchor: { name: title, bookmarkLevel: 0 }, page, x: 0, y: 0 });
  }

  end(pages: readonly WrittenPage[]): void {
    for (const number of this.linkedPages) {
      const page = pages[number - 1];
      if (page) this.file.addDestination(pageName(number), page, 0, 0);
    }
    this.addOutline();
  }

  private addAnchor(bookmark: Bookmark): void {
    const { anchor, page, x, y } = bookmark;
    if (!this.anchorNames.has(anchor.name)) this.file.addDestination(destinationName(anchor.name), page, x, y);
    this.anchorNames.add(anchor.name);
    if (anchor.bookmarkLevel > 0) this.bookmarks.push(bookmark);
  }

  private addLink(link: Hyperlink, { x, y, width, height }: Bounds, page: WrittenPage): void {
    const action = this.actionOf(link);
    if (!action) return;
    const top = page.height - y;
    const annotation = this.file.write({
      Type: 'Annot',
      Subtype: 'Link',
      F: 4,
      Border: [0, 0, 0],
      Rect: [x, top - height, x + width, top],
      A: action,
      Contents: link.tooltip ? pdfText(link.tooltip) : undefined,
    });
    ((page.dictionary.data.Annots ??= []) as PdfObject[]).push(annotation);
  }

  /** In page order, each bookmark under the last one of a lower level. */
  private addOutline(): void {
    const path = [{ item: this.file.outline, level: -1 }];
    for (const { anchor, page, x, y } of this.bookmarks.sort((one, other) => one.page.index - other.page.index)) {
      while (path.at(-1)!.level >= anchor.bookmarkLevel) path.pop();
      // pdfkit measures `left` from the right edge.
      const place = { pageNumber: page.index, left: page.width - x, top: y };
      path.push({ item: path.at(-1)!.item.addItem(anchor.label ?? anchor.name, place), level: anchor.bookmarkLevel });
    }
  }

  private actionOf(link: Hyperlink): PdfDictionary | undefined {
    const NewWindow = link.window === 'Blank' || undefined;
    switch (link.type) {
      case 'Reference': {
        const address = percentEncoded(link.reference.trim(), /[^!-~]+/g);
        return SCRIPT_ADDRESS.test(address) ? undefined : { S: 'URI', URI: pdfText(address) };
      }
      case 'LocalAnchor':
        return { S: 'GoTo', D: pdfText(destinationName(link.anchor)) };
      case 'LocalPage':
        this.linkedPages.add(link.page);
        return { S: 'GoTo', D: pdfText(pageName(link.page)) };
      case 'RemoteAnchor':
        return { S: 'GoToR', F: pdfText(link.reference), D: pdfText(destinationName(link.anchor)), NewWindow };
      case 'RemotePage':
        return { S: 'GoToR', F: pdfText(link.reference), D: [link.page - 1, 'Fit'], NewWindow };
    }
  }
}

const pageName = (number: number) => `#page ${number}`;

const percentEncoded = (text: string, unsafe: RegExp) =>
  text.replace(unsafe, (part) => Buffer.from(part).toString('hex').toUpperCase().replace(/../g, '%$&'));

/** Readers search names in the order of their bytes, and pdfkit sorts them so only if they are ASCII. */
const destinationName = (anchor: string) => percentEncoded(anchor, /[^ -~]+|^__proto__$/g);
