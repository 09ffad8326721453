import { asBuffer } from '../../images/probe-image.js';
import type { PrintDocument, PrintEvent } from '../../print/page.js';
import type { DocumentWriter } from '../document-writer.js';
import { FlowBody } from '../flow/flow-body.js';
import type { FlowPage } from '../flow/flow-page.js';
import { FormatRules, type KnownProperties } from '../flow/format-rules.js';
import { pageAnchor } from '../flow/safe-link.js';
import { Spool } from '../grid/spool.js';
import { PictureStore } from '../pictures/picture-store.js';
import { metadataOf } from '../zip/metadata.js';
import { OfficePackage, Relationships } from '../zip/office-package.js';
import { DocxFloats } from './docx-floats.js';
import { DOCUMENT_END, DOCUMENT_START, sectionOf, SETTINGS, stylesFor } from './docx-parts.js';
import { EMPTY_PARAGRAPH, writeTable } from './docx-table.js';
import { DocxText } from './docx-text.js';

const PROPERTIES: KnownProperties = {
  family: 'docx',
  honoured: ['flexible.row.height', 'hidden.text'],
  fixed: { 'frames.as.nested.tables': 'false', 'new.line.as.paragraph': 'true', 'embed.fonts': 'false' },
};
const MAIN_PART = 'word/document.xml';

/** Writes a Word document page by page. */
export class DocxWriter implements DocumentWriter {
  private readonly file: OfficePackage;
  private readonly relationships = new Relationships();
  private readonly text = new DocxText(this.relationships);
  private readonly body: FlowBody;
  private readonly heightRule: 'exact' | 'atLeast';
  /** Pictures wait for the end of the text, each as a line with its path and its bytes in Base64. */
  private readonly media = new Spool();
  private section: string | undefined;

  constructor(document: PrintDocument, warn: (message: string) => void) {
    const rules = new FormatRules(document, PROPERTIES, warn);
    const pictures = new PictureStore(
      ({ number, file, svg }) => ({
        file: this.addMedia(`image${number}.${file.format}`, asBuffer(file.bytes)),
        svg: svg && this.addMedia(`image${number}.svg`, Buffer.from(svg)),
      }),
      warn,
    );
    const floats = new DocxFloats(this.text, pictures, this.relationships);
    this.heightRule = rules.properties.flag('docx.flexible.row.height') ? 'atLeast' : 'exact';
    this.body = new FlowBody(document, rules, {
      canLieBehindText: () => true,
      text: (text) => (text ? this.text.write(text) : EMPTY_PARAGRAPH),
      float: (float, layer) => floats.write(float, layer),
      page: (page) => this.page(page),
    });
    this.file = new OfficePackage(MAIN_PART, metadataOf(document.properties, ['docx']));
    this.addPart('styles', stylesFor(document.locale.toLanguageTag()));
    this.addPart('settings', SETTINGS);
    this.file.openPart(MAIN_PART, 'wordprocessingml.document.main');
    this.file.write(DOCUMENT_START);
  }

  write(event: PrintEvent): void {
    this.file.write(this.body.add(event));
  }

  take(): Uint8Array | undefined {
    return this.file.take();
  }

  *end(): Generator<Uint8Array> {
    const { file } = this;
    for (const text of this.body.rest()) {
      file.write(text);
      yield* this.ready();
    }
    file.write(`${EMPTY_PARAGRAPH}${this.section}${DOCUMENT_END}`);
    file.close();
    for (const lines of this.media.read()) {
      for (const [, path, content] of lines.matchAll(/(\S+) (\S*)\n/g))
        file.store(path!, Buffer.from(content!, 'base64'));
      yield* this.ready();
    }
    file.addRelationships(MAIN_PART, this.relationships);
    yield file.end();
  }

  private *ready(): Generator<Uint8Array> {
    const bytes = this.file.take();
    if (bytes) yield bytes;
  }

  /** A section is described at its end, and the next starts on a new page by itself. */
  private page(page: FlowPage): string {
    const previous = this.section;
    this.section = sectionOf(page);
    const paragraph = (properties: string, content = '') =>
      `<w:p><w:pPr><w:pStyle w:val="Spacer"/>${properties}</w:pPr>${content}</w:p>`;
    const isSameSize = previous === this.section;
    return (
      (previous === undefined || isSameSize ? '' : paragraph(previous)) +
      paragraph(isSameSize ? '<w:pageBreakBefore/>' : '', this.text.mark(pageAnchor(page.number)) + page.floats) +
      (page.table ? writeTable(page.table, this.heightRule) : '')
    );
  }

  private addPart(name: string, xml: string): void {
    this.relationships.add(name, `${name}.xml`);
    this.file.addPart(`word/${name}.xml`, `wordprocessingml.${name}`, xml);
  }

  private addMedia(name: string, bytes: Buffer): string {
    this.media.write(`word/media/${name} ${bytes.toString('base64')}\n`);
    return this.relationships.add('image', `media/${name}`);
  }
}
