import type { PrintDocument } from '../../print/page.js';
import type { NewPicture } from '../pictures/picture-store.js';
import { SpreadsheetWriter } from '../sheet/spreadsheet-writer.js';
import type { Workbook } from '../sheet/workbook.js';
import { metadataOf } from '../zip/metadata.js';
import type { OfficePackage } from '../zip/office-package.js';
import { SheetPart } from './sheet-part.js';
import { addWorkbookParts, newWorkbookPackage } from './workbook-parts.js';

export class XlsxWriter extends SpreadsheetWriter<OfficePackage> {
  constructor(document: PrintDocument, warn: (message: string) => void) {
    super(newWorkbookPackage(metadataOf(document.properties, ['xlsx', 'xls'])), 'xlsx', document, warn);
  }

  protected storePicture({ number, file }: NewPicture): string {
    const path = `media/image${number}.${file.format}`;
    this.zip.store(`xl/${path}`, file.bytes);
    return `../${path}`;
  }

  protected *writeWorkbook(workbook: Workbook): Generator<string> {
    addWorkbookParts(this.zip, workbook);
    for (const [index, sheet] of workbook.sheets.entries())
      yield* new SheetPart(sheet, workbook, this.warn).write(this.zip, index);
  }
}
