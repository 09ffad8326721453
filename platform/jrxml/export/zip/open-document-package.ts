import { XML_DECLARATION } from './escape-xml.js';
import { textElements, type Metadata } from './metadata.js';
import { ZipWriter } from './zip-writer.js';

const OASIS = 'urn:oasis:names:tc:opendocument:xmlns';
const VERSION = '1.3';
const NAMESPACES = Object.entries({
  office: `${OASIS}:office:1.0`,
  style: `${OASIS}:style:1.0`,
  text: `${OASIS}:text:1.0`,
  table: `${OASIS}:table:1.0`,
  draw: `${OASIS}:drawing:1.0`,
  number: `${OASIS}:datastyle:1.0`,
  meta: `${OASIS}:meta:1.0`,
  config: `${OASIS}:config:1.0`,
  of: `${OASIS}:of:1.2`,
  fo: `${OASIS}:xsl-fo-compatible:1.0`,
  svg: `${OASIS}:svg-compatible:1.0`,
  xlink: 'http://www.w3.org/1999/xlink',
  dc: 'http://purl.org/dc/elements/1.1/',
  ooo: 'http://openoffice.org/2004/office',
  msoxl: 'http://schemas.microsoft.com/office/excel/formula',
})
  .map(([prefix, address]) => `xmlns:${prefix}="${address}"`)
  .join(' ');
const TYPES_BY_EXTENSION: Readonly<Record<string, string>> = {
  xml: 'text/xml',
  png: 'image/png',
  jpeg: 'image/jpeg',
  svg: 'image/svg+xml',
};

type PartName = 'content' | 'styles' | 'settings' | 'meta';

/** The zip file of an ODS or ODT. A part's XML is what goes inside its root element, which declares the namespaces. */
export class OpenDocumentPackage extends ZipWriter {
  private readonly mediaType: string;
  private readonly paths: string[] = [];
  private openPartName: PartName | undefined;

  constructor(kind: 'spreadsheet' | 'text', { title, subject, author, keywords, application, creator }: Metadata = {}) {
    super();
    this.mediaType = `application/vnd.oasis.opendocument.${kind}`;
    this.store('mimetype', this.mediaType);
    const facts = textElements({
      'meta:generator': creator ?? application ?? 'vibe-erp',
      'dc:title': title,
      'dc:subject': subject,
      'meta:initial-creator': author,
      'meta:keyword': keywords,
    });
    this.addPart('meta', `<office:meta>${facts}</office:meta>`);
  }

  addPart(name: PartName, xml: string): void {
    this.paths.push(`${name}.xml`);
    this.add(`${name}.xml`, `${startOf(name)}${xml}</office:document-${name}>`);
  }

  /** Begins a part whose XML comes through `write`. */
  openPart(name: PartName): void {
    this.paths.push(`${name}.xml`);
    this.open(`${name}.xml`);
    this.openPartName = name;
    this.write(startOf(name));
  }

  /** The path ends in `.png`, `.jpeg` or `.svg`. */
  addPicture(path: string, content: string | Uint8Array): void {
    this.paths.push(path);
    this.store(path, content);
  }

  override close(): void {
    if (this.openPartName) this.write(`</office:document-${this.openPartName}>`);
    this.openPartName = undefined;
    super.close();
  }

  override end(): Uint8Array {
    const entry = (path: string, type: string | undefined) =>
      `<manifest:file-entry manifest:full-path="${path}" manifest:media-type="${type ?? ''}"/>`;
    const entries = this.paths.map((path) => entry(path, TYPES_BY_EXTENSION[path.split('.').at(-1)!]));
    this.add(
      'META-INF/manifest.xml',
      `${XML_DECLARATION}<manifest:manifest xmlns:manifest="${OASIS}:manifest:1.0" manifest:version="${VERSION}">` +
        `${entry('/', this.mediaType)}${entries.join('')}</manifest:manifest>`,
    );
    return super.end();
  }
}

function startOf(name: PartName): string {
  return `${XML_DECLARATION}<office:document-${name} ${NAMESPACES} office:version="${VERSION}">`;
}
