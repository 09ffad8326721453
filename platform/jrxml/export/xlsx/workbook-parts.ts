import { absoluteReferenceOf, quoteSheetName } from '../sheet/cell-reference.js';
import type { Sheet, Workbook } from '../sheet/workbook.js';
import { escapeXml } from '../zip/escape-xml.js';
import type { Metadata } from '../zip/metadata.js';
import { OfficePackage, RELATIONSHIPS, Relationships } from '../zip/office-package.js';
import { escapeCellText, SHEET_NAMESPACE } from './cell-xml.js';
import { stylesXml } from './styles-xml.js';

const WORKBOOK_PATH = 'xl/workbook.xml';

type Outline = Pick<Workbook, 'styles' | 'names'> & { readonly sheets: readonly Pick<Sheet, 'name' | 'filter'>[] };

export const newWorkbookPackage = (metadata?: Metadata): OfficePackage => new OfficePackage(WORKBOOK_PATH, metadata);

export const sheetPath = (index: number): string => `xl/worksheets/sheet${index + 1}.xml`;

export function openSheetPart(zip: OfficePackage, index: number): void {
  zip.openPart(sheetPath(index), 'spreadsheetml.worksheet');
  zip.write(`<worksheet xmlns="${SHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">`);
}

/** Every part of a workbook but its sheets. */
export function addWorkbookParts(zip: OfficePackage, workbook: Outline): void {
  const parts = new Relationships();
  const sheets = workbook.sheets.map(({ name }, index) => {
    const id = parts.add('worksheet', sheetPath(index).replace('xl/', ''));
    return `<sheet name="${escapeCellText(name)}" sheetId="${index + 1}" r:id="${id}"/>`;
  });
  parts.add('styles', 'styles.xml');
  zip.addPart(
    WORKBOOK_PATH,
    'spreadsheetml.sheet.main',
    `<workbook xmlns="${SHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>` +
      `<sheets>${sheets.join('')}</sheets>${namesXml(workbook)}<calcPr fullCalcOnLoad="1"/></workbook>`,
  );
  zip.addRelationships(WORKBOOK_PATH, parts);
  zip.addPart('xl/styles.xml', 'spreadsheetml.styles', stylesXml(workbook.styles));
}

function namesXml({ names, sheets }: Outline): string {
  const entry = (attributes: string, formula: string) =>
    `<definedName ${attributes}>${escapeXml(formula)}</definedName>`;
  const filters = sheets.flatMap(({ name, filter }, index) => {
    const range = filter && `${quoteSheetName(name)}!${filter.map(absoluteReferenceOf).join(':')}`;
    return range ? entry(`name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1"`, range) : [];
  });
  const declared = names.map(({ name, sheet, formula }) =>
    entry(`name="${name}"${sheet === undefined ? '' : ` localSheetId="${sheet}"`}`, formula),
  );
  const entries = [...filters, ...declared];
  return entries.length === 0 ? '' : `<definedNames>${entries.join('')}</definedNames>`;
}
