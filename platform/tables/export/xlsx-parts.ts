export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const SHEET_PATH = 'xl/worksheets/sheet1.xml';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const MAX_SHEET_NAME_LENGTH = 31;
const FIRST_CUSTOM_FORMAT = 164;

/** Positions in the list of cell formats. A number with 1 to 6 places has the style `instant + places`. */
export const STYLES = { general: 0, header: 1, text: 2, date: 3, instant: 4 };
export const MAX_STYLED_PLACES = 6;

const CUSTOM_FORMATS = [
  'yyyy\\-mm\\-dd',
  'yyyy\\-mm\\-dd\\ hh:mm:ss',
  ...Array.from({ length: MAX_STYLED_PLACES }, (_none, index) => `0.${'0'.repeat(index + 1)}`),
];

/** Every part of a workbook but its one sheet, by path. */
export function fixedParts(sheetName: string): Record<string, string> {
  const name = sheetName.replace(/[^\w -]/g, '-').slice(0, MAX_SHEET_NAME_LENGTH);
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Default Extension="xml" ContentType="application/xml"/>
      <Override PartName="/xl/workbook.xml" ContentType="${CONTENT_TYPE}.sheet.main+xml"/>
      <Override PartName="/xl/styles.xml" ContentType="${CONTENT_TYPE}.styles+xml"/>
      <Override PartName="/${SHEET_PATH}" ContentType="${CONTENT_TYPE}.worksheet+xml"/></Types>`,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/workbook.xml': `<workbook xmlns="${SHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">
      <sheets><sheet name="${name}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/styles.xml': styles(),
  };
  return Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, XML_DECLARATION + xml]));
}

function relationships(targetsByType: Record<string, string>): string {
  const entries = Object.entries(targetsByType).map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${entries.join('')}</Relationships>`;
}

function styles(): string {
  const formats = CUSTOM_FORMATS.map(
    (code, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${code}"/>`,
  );
  const cellFormats = [
    '<xf numFmtId="0" fontId="0"/>',
    '<xf numFmtId="49" fontId="1" applyFont="1"/>',
    // Formatted as text, so that editing the cell does not make a formula or a number of it either.
    '<xf numFmtId="49" fontId="0" applyNumberFormat="1"/>',
    ...formats.map(
      (_format, index) => `<xf numFmtId="${FIRST_CUSTOM_FORMAT + index}" fontId="0" applyNumberFormat="1"/>`,
    ),
  ];
  return `<styleSheet xmlns="${SHEET_NAMESPACE}"><numFmts count="${formats.length}">${formats.join('')}</numFmts>
    <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
    <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="${cellFormats.length}">${cellFormats.join('')}</cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;
}
