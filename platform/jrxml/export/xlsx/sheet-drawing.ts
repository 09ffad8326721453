import { Spool } from '../grid/spool.js';
import { quoteSheetName, referenceOf } from '../sheet/cell-reference.js';
import type { Destination, SheetRow, Workbook } from '../sheet/workbook.js';
import { RELATIONSHIPS, Relationships, SCHEMAS, type OfficePackage } from '../zip/office-package.js';

const UNITS_PER_POINT = 12_700;
const units = (points: number) => Math.round(points * UNITS_PER_POINT);

/** A cell of the workbook as a link names it. */
export function locationOf(cell: Exclude<Destination, { address: string }>): string {
  return `${quoteSheetName(cell.sheetName)}!${referenceOf(cell)}`;
}

/** The pictures of one sheet. Each moves with its top left cell and keeps its size. */
export class SheetDrawing {
  private readonly anchors = new Spool();
  private readonly parts = new Relationships();
  private count = 0;

  constructor(private readonly workbook: Workbook) {}

  get isEmpty(): boolean {
    return this.count === 0;
  }

  add({ index, pictures }: SheetRow): void {
    for (const { path, column, x, y, width, height, link } of pictures) {
      const size = `cx="${units(width)}" cy="${units(height)}"`;
      const id = ++this.count;
      this.anchors.write(
        `<xdr:oneCellAnchor><xdr:from><xdr:col>${column}</xdr:col><xdr:colOff>${units(x)}</xdr:colOff>` +
          `<xdr:row>${index}</xdr:row><xdr:rowOff>${units(y)}</xdr:rowOff></xdr:from><xdr:ext ${size}/>` +
          `<xdr:pic><xdr:nvPicPr><xdr:cNvPr id="${id}" name="Picture ${id}">` +
          `${this.clickXml(link && this.workbook.destinationOf(link))}</xdr:cNvPr><xdr:cNvPicPr/></xdr:nvPicPr>` +
          `<xdr:blipFill><a:blip r:embed="${this.parts.add('image', path)}"/><a:stretch><a:fillRect/></a:stretch>` +
          `</xdr:blipFill><xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm>` +
          '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr></xdr:pic><xdr:clientData/></xdr:oneCellAnchor>',
      );
    }
  }

  /** Opens the drawing's part, and yields its XML. */
  *write(zip: OfficePackage, path: string): Generator<string> {
    zip.openPart(path, 'drawing');
    zip.addRelationships(path, this.parts);
    yield (
      `<xdr:wsDr xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing"` +
      ` xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:r="${RELATIONSHIPS}">`
    );
    yield* this.anchors.read();
    yield '</xdr:wsDr>';
  }

  private clickXml(destination: Destination | undefined): string {
    if (!destination) return '';
    const id =
      'address' in destination
        ? this.parts.addLink(destination.address)
        : this.parts.add('hyperlink', `#${locationOf(destination)}`);
    return `<a:hlinkClick r:id="${id}"/>`;
  }
}
