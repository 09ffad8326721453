import type { PrintDocument, PrintEvent } from '../../print/page.js';
import type { DocumentWriter } from '../document-writer.js';
import { PictureStore, type NewPicture } from '../pictures/picture-store.js';
import type { ZipWriter } from '../zip/zip-writer.js';
import type { SheetFormat } from './sheet-properties.js';
import { WorkbookBuilder } from './workbook-builder.js';
import type { Workbook } from './workbook.js';

/** What XLSX and ODS have in common: a workbook that is built from the pages, and then written into a zip file. */
export abstract class SpreadsheetWriter<Package extends ZipWriter> implements DocumentWriter {
  private readonly builder: WorkbookBuilder;

  protected constructor(
    protected readonly zip: Package,
    format: SheetFormat,
    document: PrintDocument,
    protected readonly warn: (message: string) => void,
  ) {
    const pictures = new PictureStore((picture) => this.storePicture(picture), warn);
    this.builder = new WorkbookBuilder(document, format, pictures, warn);
  }

  write(event: PrintEvent): void {
    this.builder.add(event);
  }

  take(): Uint8Array | undefined {
    return this.zip.take();
  }

  *end(): Generator<Uint8Array> {
    for (const xml of this.writeWorkbook(this.builder.finish())) {
      this.zip.write(xml);
      const chunk = this.zip.take();
      if (chunk) yield chunk;
    }
    yield this.zip.end();
  }

  /** Returns the path by which a sheet refers to it. */
  protected abstract storePicture(picture: NewPicture): string;

  /** Adds the small parts itself, and yields the XML of the part that it has opened, piece by piece. */
  protected abstract writeWorkbook(workbook: Workbook): Iterable<string>;
}
