import { createHash, randomBytes } from 'node:crypto';
import { referenceOf, type CellPosition } from '../sheet/cell-reference.js';
import type { PageSetup, RunningText, Sheet } from '../sheet/workbook.js';
import { escapeXml } from '../zip/escape-xml.js';
import { colorXml } from './styles-xml.js';

/** A digit of the usual font is 7 pixels wide, at 96 to the inch. */
const POINTS_PER_DIGIT = 5.25;
const MAX_COLUMN_DIGITS = 255;
const POINTS_PER_INCH = 72;
const HASH_ROUNDS = 100;
const PAPER_TOLERANCE = 3;
/** Excel's numbers for Letter, Tabloid, Legal, A3, A4 and A5, with their sides in points. */
const PAPERS = [
  [1, 612, 792],
  [3, 792, 1224],
  [5, 612, 1008],
  [8, 842, 1191],
  [9, 595, 842],
  [11, 420, 595],
] as const;

/** What comes before a sheet's rows. */
export function beforeRowsXml(sheet: Sheet): string {
  const { tabColor, page, showsGridlines, isRightToLeft, deepestOutlineLevel } = sheet;
  const fit = typeof page.scale === 'number' ? '' : '<pageSetUpPr fitToPage="1"/>';
  const view = `${showsGridlines ? '' : ' showGridLines="0"'}${isRightToLeft ? ' rightToLeft="1"' : ''}`;
  const lastCell = { row: Math.max(0, sheet.rowCount - 1), column: Math.max(0, sheet.columnWidths.length - 1) };
  return (
    `<sheetPr>${tabColor ? colorXml('tabColor', tabColor) : ''}${fit}</sheetPr>` +
    `<dimension ref="A1:${referenceOf(lastCell)}"/>` +
    `<sheetViews><sheetView${view} workbookViewId="0">${paneXml(sheet.frozen)}</sheetView></sheetViews>` +
    `<sheetFormatPr defaultRowHeight="12.75" outlineLevelRow="${deepestOutlineLevel}"/>` +
    columnsXml(sheet.columnWidths.map((points) => points / POINTS_PER_DIGIT))
  );
}

export function paneXml(frozen: CellPosition): string {
  const { row, column } = frozen;
  if (row === 0 && column === 0) return '';
  const splits = `${column > 0 ? ` xSplit="${column}"` : ''}${row > 0 ? ` ySplit="${row}"` : ''}`;
  const active = `${row > 0 ? 'bottom' : 'top'}${column > 0 ? 'Right' : 'Left'}`;
  return `<pane${splits} topLeftCell="${referenceOf(frozen)}" activePane="${active}" state="frozen"/>`;
}

/** Widths are in digits. */
export function columnsXml(widths: readonly number[]): string {
  const columns = widths.map((digits, index) => {
    const width = Number(Math.min(digits, MAX_COLUMN_DIGITS).toFixed(3));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  return columns.length === 0 ? '' : `<cols>${columns.join('')}</cols>`;
}

export function protectionXml(password: string | undefined): string {
  if (password === undefined) return '';
  const salt = randomBytes(16);
  let hash = createHash('sha512').update(salt).update(password, 'utf16le').digest();
  for (let round = 0; round < HASH_ROUNDS; round++)
    hash = createHash('sha512')
      .update(hash)
      .update(Uint8Array.of(round, 0, 0, 0))
      .digest();
  return (
    `<sheetProtection algorithmName="SHA-512" hashValue="${hash.toString('base64')}"` +
    ` saltValue="${salt.toString('base64')}" spinCount="${HASH_ROUNDS}" sheet="1" objects="1" scenarios="1"/>`
  );
}

export function pageSetupXml({ width, height, margins, scale, firstPageNumber, header, footer }: PageSetup): string {
  const sides = Object.entries(margins).map(([side, points]) => ` ${side}="${(points / POINTS_PER_INCH).toFixed(3)}"`);
  const isNear = (one: number, other: number) => Math.abs(one - other) <= PAPER_TOLERANCE;
  const paper = PAPERS.find(
    ([, short, long]) => isNear(short, Math.min(width, height)) && isNear(long, Math.max(width, height)),
  );
  const setup = [
    paper && ` paperSize="${paper[0]}"`,
    typeof scale === 'number' ? ` scale="${scale}"` : ` fitToWidth="${scale.across}" fitToHeight="${scale.down}"`,
    firstPageNumber && ` firstPageNumber="${firstPageNumber}" useFirstPageNumber="1"`,
    paper && ` orientation="${width > height ? 'landscape' : 'portrait'}"`,
  ];
  const running = runningXml('oddHeader', header) + runningXml('oddFooter', footer);
  return (
    `<pageMargins${sides.join('')}/><pageSetup${setup.filter(Boolean).join('')}/>` +
    (running && `<headerFooter>${running}</headerFooter>`)
  );
}

function runningXml(tag: string, parts: RunningText): string {
  const text = parts.map((part, index) => (part ? `&${'LCR'[index]}${part}` : '')).join('');
  return text && `<${tag}>${escapeXml(text)}</${tag}>`;
}
