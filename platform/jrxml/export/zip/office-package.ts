import { escapeXml, XML_DECLARATION } from './escape-xml.js';
import { textElements, type Metadata } from './metadata.js';
import { ZipWriter } from './zip-writer.js';

export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument.';
const TYPES_BY_EXTENSION = {
  rels: 'application/vnd.openxmlformats-package.relationships+xml',
  xml: 'application/xml',
  png: 'image/png',
  jpeg: 'image/jpeg',
  svg: 'image/svg+xml',
};

/** What one part refers to. Each target is listed once. */
export class Relationships {
  private readonly ids = new Map<string, string>();

  get isEmpty(): boolean {
    return this.ids.size === 0;
  }

  /** The id of a part, by its path from the referring part's folder. A type is such as `styles`, or a whole address. */
  add(type: string, target: string): string {
    return this.idOf(`Type="${type.includes(':') ? type : `${RELATIONSHIPS}/${type}`}" Target="${escapeXml(target)}"`);
  }

  addLink(address: string): string {
    return this.idOf(`Type="${RELATIONSHIPS}/hyperlink" Target="${escapeXml(address)}" TargetMode="External"`);
  }

  toXml(): string {
    const entries = [...this.ids].map(([attributes, id]) => `<Relationship Id="${id}" ${attributes}/>`);
    return `${XML_DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
  }

  private idOf(attributes: string): string {
    if (!this.ids.has(attributes)) this.ids.set(attributes, `rId${this.ids.size + 1}`);
    return this.ids.get(attributes)!;
  }
}

/** The zip file of an XLSX or DOCX. A part's type is such as `spreadsheetml.styles`. */
export class OfficePackage extends ZipWriter {
  private readonly types = new Map<string, string>();

  constructor(mainPart: string, metadata: Metadata = {}) {
    super();
    const root = new Relationships();
    root.add('officeDocument', mainPart);
    root.add(`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml');
    root.add('extended-properties', 'docProps/app.xml');
    this.addRelationships('', root);
    this.addMetadata(metadata);
  }

  addPart(path: string, type: string, xml: string): void {
    this.types.set(path, `${OFFICE_TYPE}${type}+xml`);
    this.add(path, XML_DECLARATION + xml);
  }

  /** Begins a part whose XML comes through `write`. */
  openPart(path: string, type: string): void {
    this.types.set(path, `${OFFICE_TYPE}${type}+xml`);
    this.open(path);
    this.write(XML_DECLARATION);
  }

  addRelationships(partPath: string, relationships: Relationships): void {
    if (!relationships.isEmpty) this.add(partPath.replace(/[^/]*$/, '_rels/$&.rels'), relationships.toXml());
  }

  override end(): Uint8Array {
    const entries = [
      ...Object.entries(TYPES_BY_EXTENSION).map(
        ([name, type]) => `<Default Extension="${name}" ContentType="${type}"/>`,
      ),
      ...[...this.types].map(([path, type]) => `<Override PartName="/${path}" ContentType="${type}"/>`),
    ];
    const xml = `<Types xmlns="${SCHEMAS}/package/2006/content-types">${entries.join('')}</Types>`;
    this.add('[Content_Types].xml', XML_DECLARATION + xml);
    return super.end();
  }

  private addMetadata({ title, subject, author, keywords, application, creator }: Metadata): void {
    this.types.set('docProps/core.xml', 'application/vnd.openxmlformats-package.core-properties+xml');
    this.add(
      'docProps/core.xml',
      `${XML_DECLARATION}<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties"` +
        ' xmlns:dc="http://purl.org/dc/elements/1.1/">' +
        textElements({ 'dc:title': title, 'dc:subject': subject, 'dc:creator': author, 'cp:keywords': keywords }) +
        '</cp:coreProperties>',
    );
    this.addPart(
      'docProps/app.xml',
      'extended-properties',
      `<Properties xmlns="${SCHEMAS}/officeDocument/2006/extended-properties">` +
        `${textElements({ Application: creator ?? application ?? 'vibe-erp' })}</Properties>`,
    );
  }
}
