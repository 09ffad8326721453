import type {
  ElementSource,
  Origin,
  PrintDocument,
  PrintElement,
  PrintPage,
  PrintPart,
  Properties,
} from '../../print/page.js';
import { EXPORT_PREFIX } from '../export-properties.js';
import { attributesOf, tag, unless, type Attributes } from './tags.js';

interface Bookmark {
  readonly level: number;
  readonly attributes: Attributes;
  readonly children: Bookmark[];
}

const NAMESPACE = 'http://jasperreports.sourceforge.net/jasperreports/print';
const SCHEMA = {
  xmlns: NAMESPACE,
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  'xsi:schemaLocation': `${NAMESPACE} http://jasperreports.sourceforge.net/xsd/jasperprint.xsd`,
};
const CREATE_BOOKMARKS = 'net.sf.jasperreports.print.create.bookmarks';

/** What JasperPrint lists before the first page, and only the last page completes. */
export class Head {
  private readonly origins = new Map<string, number>();
  private readonly originIndexes = new WeakMap<Origin, number>();
  private readonly sourceIds = new Map<ElementSource, number>();
  private readonly outline: Bookmark = { level: -1, attributes: {}, children: [] };
  private parts = '';
  private pageCount = 0;

  constructor(private readonly document: PrintDocument) {}

  indexOf(origin: Origin): number {
    if (!this.originIndexes.has(origin)) {
      const written = tag(1, 'origin', { report: origin.report, group: origin.group, band: origin.band });
      if (!this.origins.has(written)) this.origins.set(written, this.origins.size);
      this.originIndexes.set(origin, this.origins.get(written)!);
    }
    return this.originIndexes.get(origin)!;
  }

  /** The same for all prints of one design element. */
  idOf(source: ElementSource): number {
    const design = source.design ?? source;
    if (!this.sourceIds.has(design)) this.sourceIds.set(design, this.sourceIds.size + 1);
    return this.sourceIds.get(design)!;
  }

  addPage(page: PrintPage): void {
    const part = page.part ?? (page.report && { ...page.report, name: page.report.bookmark });
    if (part)
      this.parts += tag(1, 'part', { pageIndex: this.pageCount, name: part.name ?? '', ...formatOf(part, page) });
    if (this.document.properties[CREATE_BOOKMARKS]?.trim() === 'true') this.addBookmarks(page.elements, '');
    this.pageCount++;
  }

  /** `size` is that of the first page, which a report without pagination does not know beforehand. */
  write(size: { width: number; height: number }): string {
    const { name, locale, timeZone, properties } = this.document;
    const attributes = {
      ...SCHEMA,
      name,
      ...formatOf(this.document, size),
      locale: String(locale),
      timezone: timeZone.id,
    };
    const counts = {
      [`${EXPORT_PREFIX}xml.start.page.index`]: '0',
      [`${EXPORT_PREFIX}xml.end.page.index`]: String(this.pageCount - 1),
      [`${EXPORT_PREFIX}xml.page.count`]: String(this.pageCount),
    };
    return [
      `<?xml version="1.0" encoding="UTF-8"?>\n<jasperPrint${attributesOf(attributes)}>\n`,
      propertyTags(1, { ...counts, ...properties, ...counts }),
      ...this.origins.keys(),
      bookmarkTags(1, this.outline),
      this.parts,
    ].join('');
  }

  private addBookmarks(elements: readonly PrintElement[], frameAddress: string): void {
    for (const [index, element] of elements.entries()) {
      if (element.kind === 'frame') this.addBookmarks(element.elements, `${frameAddress}${index}_`);
      const anchor = 'anchor' in element ? element.anchor : undefined;
      if (!anchor || anchor.bookmarkLevel < 1) continue;
      let parent = this.outline;
      while ((parent.children.at(-1)?.level ?? Infinity) < anchor.bookmarkLevel) parent = parent.children.at(-1)!;
      const place = { pageIndex: this.pageCount, elementAddress: frameAddress + index };
      const attributes = { label: anchor.label ?? anchor.name, ...place };
      parent.children.push({ level: anchor.bookmarkLevel, attributes, children: [] });
    }
  }
}

/** JasperPrint carries the export properties. Passwords stay out, since the file is open to anyone who has it. */
export function propertyTags(depth: number, properties: Properties): string {
  return Object.entries(properties)
    .filter(([name]) => name.startsWith(EXPORT_PREFIX) && !/password$/i.test(name))
    .map(([name, value]) => tag(depth, 'property', { name, value }))
    .join('');
}

function bookmarkTags(depth: number, { children }: Bookmark): string {
  return children.map((child) => tag(depth, 'bookmark', child.attributes, bookmarkTags(depth + 1, child))).join('');
}

function formatOf({ margins, orientation }: PrintPart, size: { width: number; height: number }): Attributes {
  return {
    pageWidth: Math.round(size.width),
    pageHeight: Math.round(size.height),
    topMargin: margins.top,
    leftMargin: margins.left,
    bottomMargin: margins.bottom,
    rightMargin: margins.right,
    orientation: unless(orientation, 'Portrait'),
  };
}
