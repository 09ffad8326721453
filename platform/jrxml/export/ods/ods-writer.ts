import { createHash } from 'node:crypto';
import type { PrintDocument } from '../../print/page.js';
import type { NewPicture } from '../pictures/picture-store.js';
import { Catalog } from '../sheet/catalog.js';
import { quoteSheetName, referenceOf } from '../sheet/cell-reference.js';
import { SpreadsheetWriter } from '../sheet/spreadsheet-writer.js';
import type { PageSetup, Sheet, Workbook } from '../sheet/workbook.js';
import { escapeXml } from '../zip/escape-xml.js';
import { metadataOf } from '../zip/metadata.js';
import { OpenDocumentPackage } from '../zip/open-document-package.js';
import { contentStylesXml } from './content-styles-xml.js';
import { toOpenFormula } from './open-formula.js';
import { rowXml } from './row-xml.js';
import { pageStylesXml, viewSettingsXml } from './sheet-settings-xml.js';

export class OdsWriter extends SpreadsheetWriter<OpenDocumentPackage> {
  constructor(document: PrintDocument, warn: (message: string) => void) {
    super(
      new OpenDocumentPackage('spreadsheet', metadataOf(document.properties, ['ods', 'xls'])),
      'ods',
      document,
      warn,
    );
  }

  protected storePicture({ number, file }: NewPicture): string {
    const path = `Pictures/image${number}.${file.format}`;
    this.zip.addPicture(path, file.bytes);
    return path;
  }

  protected *writeWorkbook(workbook: Workbook): Generator<string> {
    const { sheets } = workbook;
    const pages = new Catalog<PageSetup>();
    const widths = new Catalog<number>();
    const pageStyles = sheets.map(({ page }) => pages.indexOf(page));
    const columnStyles = sheets.map(({ columnWidths }) => columnWidths.map((width) => widths.indexOf(width)));
    this.zip.addPart('styles', pageStylesXml(pages.entries));
    this.zip.addPart('settings', viewSettingsXml(sheets));
    this.zip.openPart('content');
    yield* contentStylesXml(workbook, widths.entries, pageStyles);
    yield '<office:body><office:spreadsheet>';
    for (const [index, sheet] of sheets.entries()) {
      yield `<table:table table:name="${escapeXml(sheet.name)}" table:style-name="ta${index}"${protectionXml(sheet)}>`;
      yield (
        columnStyles[index]!.map((style) => `<table:table-column table:style-name="co${style}"/>`).join('') ||
        '<table:table-column/>'
      );
      yield* rowsXml(sheet, workbook);
      yield `${namesXml(workbook, index)}</table:table>`;
    }
    yield `${namesXml(workbook, undefined)}${filtersXml(sheets)}</office:spreadsheet></office:body>`;
  }
}

function* rowsXml(sheet: Sheet, workbook: Workbook): Generator<string> {
  let level = 0;
  const changeLevel = (next: number) => {
    const change = next - level;
    level = next;
    return change > 0 ? '<table:table-row-group>'.repeat(change) : '</table:table-row-group>'.repeat(-change);
  };
  for (const row of sheet.rows) yield changeLevel(workbook.rowLooks[row.look]!.outlineLevel) + rowXml(row, workbook);
  yield sheet.rowCount === 0 ? '<table:table-row><table:table-cell/></table:table-row>' : changeLevel(0);
}

function protectionXml({ password }: Sheet): string {
  if (password === undefined) return '';
  return (
    ` table:protected="true" table:protection-key="${createHash('sha256').update(password).digest('base64')}"` +
    ' table:protection-key-digest-algorithm="http://www.w3.org/2000/09/xmldsig#sha256"'
  );
}

/** The names of one sheet, or those of the whole workbook. */
function namesXml({ names, sheets }: Workbook, scope: number | undefined): string {
  const base = escapeXml(`$${quoteSheetName(sheets[scope ?? 0]!.name)}.$A$1`);
  const entries = names
    .filter(({ sheet }) => sheet === scope)
    .map(
      ({ name, formula }) =>
        `<table:named-expression table:name="${name}" table:base-cell-address="${base}"` +
        ` table:expression="of:=${escapeXml(toOpenFormula(formula))}"/>`,
    );
  return entries.length === 0 ? '' : `<table:named-expressions>${entries.join('')}</table:named-expressions>`;
}

function filtersXml(sheets: readonly Sheet[]): string {
  const ranges = sheets.flatMap(({ name, filter }, index) => {
    if (!filter) return [];
    const range = filter.map((corner) => `${quoteSheetName(name)}.${referenceOf(corner)}`).join(':');
    return (
      `<table:database-range table:name="__Anonymous_Sheet_DB__${index}"` +
      ` table:target-range-address="${escapeXml(range)}" table:display-filter-buttons="true"/>`
    );
  });
  return ranges.length === 0 ? '' : `<table:database-ranges>${ranges.join('')}</table:database-ranges>`;
}
