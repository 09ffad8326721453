import type { PrintDocument, PrintEvent } from '../../print/page.js';
import type { DocumentWriter } from '../document-writer.js';
import { FlowBody } from '../flow/flow-body.js';
import type { FlowPage } from '../flow/flow-page.js';
import { FormatRules, type KnownProperties } from '../flow/format-rules.js';
import { pageAnchor } from '../flow/safe-link.js';
import { Spool } from '../grid/spool.js';
import { type NewPicture, PictureStore } from '../pictures/picture-store.js';
import { metadataOf } from '../zip/metadata.js';
import { OpenDocumentPackage } from '../zip/open-document-package.js';
import { OdtFloats } from './odt-floats.js';
import { OdtStyles } from './odt-styles.js';
import { EMPTY_PARAGRAPH, OdtTables } from './odt-table.js';
import { bookmark, OdtText } from './odt-text.js';

const PROPERTIES: KnownProperties = { family: 'odt', honoured: ['flexible.row.height'], fixed: {} };

/** Writes an OpenDocument text. Its styles must come first and are known last, so the body waits in a spool. */
export class OdtWriter implements DocumentWriter {
  private readonly file: OpenDocumentPackage;
  private readonly styles = new OdtStyles();
  private readonly spool = new Spool();
  private readonly tables: OdtTables;
  private readonly body: FlowBody;
  private masterPage: string | undefined;

  constructor(
    private readonly document: PrintDocument,
    warn: (message: string) => void,
  ) {
    const rules = new FormatRules(document, PROPERTIES, warn);
    const paragraphs = new OdtText(this.styles);
    const floats = new OdtFloats(this.styles, paragraphs, new PictureStore((picture) => this.store(picture), warn));
    const isFlexible = rules.properties.flag('odt.flexible.row.height');
    this.file = new OpenDocumentPackage('text', metadataOf(document.properties, ['odt']));
    this.tables = new OdtTables(this.styles, isFlexible ? 'min-row-height' : 'row-height');
    this.body = new FlowBody(document, rules, {
      canLieBehindText: () => true,
      text: (text) => (text ? paragraphs.write(text) : EMPTY_PARAGRAPH),
      float: (float, layer) => floats.write(float, layer),
      page: (page) => this.page(page),
    });
  }

  write(event: PrintEvent): void {
    this.spool.write(this.body.add(event));
  }

  take(): Uint8Array | undefined {
    return this.file.take();
  }

  *end(): Generator<Uint8Array> {
    const { file, styles } = this;
    for (const text of this.body.rest()) this.spool.write(text);
    file.addPart('styles', styles.forStyles(this.document.locale));
    file.openPart('content');
    file.write(`${styles.forContent()}<office:body><office:text>`);
    for (const text of this.spool.read()) {
      file.write(text);
      const bytes = file.take();
      if (bytes) yield bytes;
    }
    file.write(`${EMPTY_PARAGRAPH}</office:text></office:body>`);
    yield file.end();
  }

  /** Naming a master page starts a new page too. */
  private page({ number, width, height, floats, table }: FlowPage): string {
    const previous = this.masterPage;
    this.masterPage = this.styles.masterPageOf(width, height);
    const spacer = ' style:parent-style-name="Spacer"';
    const style =
      previous === this.masterPage
        ? this.styles.nameOf('paragraph', '<style:paragraph-properties fo:break-before="page"/>', spacer)
        : this.styles.nameOf('paragraph', '', `${spacer} style:master-page-name="${this.masterPage}"`);
    const lead = `<text:p text:style-name="${style}">${bookmark(pageAnchor(number))}${floats}</text:p>`;
    return table ? lead + this.tables.write(table) : lead;
  }

  private store({ number, file, svg }: NewPicture): string[] {
    const files = [...(svg === undefined ? [] : [{ format: 'svg', bytes: svg }]), file];
    return files.map(({ format, bytes }) => {
      const path = `Pictures/image${number}.${format}`;
      this.file.addPicture(path, bytes);
      return path;
    });
  }
}
