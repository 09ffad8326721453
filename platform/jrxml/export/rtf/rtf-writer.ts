import type { PrintDocument, PrintEvent } from '../../print/page.js';
import type { DocumentWriter } from '../document-writer.js';
import { FlowBody } from '../flow/flow-body.js';
import type { FlowPage } from '../flow/flow-page.js';
import { FormatRules, type KnownProperties } from '../flow/format-rules.js';
import { pageAnchor } from '../flow/safe-link.js';
import { twips } from '../flow/word-terms.js';
import { Spool } from '../grid/spool.js';
import { metadataOf } from '../zip/metadata.js';
import { RtfFloats } from './rtf-floats.js';
import { escapeRtf, RtfTables } from './rtf-syntax.js';
import { EMPTY_CELL, IN_CELL, mergedBottoms, writeTable } from './rtf-table.js';
import { bookmark, RtfText, SPACER, STYLE_SHEET } from './rtf-text.js';

const PROPERTIES: KnownProperties = { family: 'rtf', honoured: [], fixed: {} };
const OVER_THE_TABLE = { isBehindText: false, depth: 0 };
const SMALL_PARAGRAPH = `\\pard\\plain${SPACER}`;

/** Writes Rich Text. Its fonts and colours must come first and are known last, so the body waits in a spool. */
export class RtfWriter implements DocumentWriter {
  private readonly tables = new RtfTables();
  private readonly spool = new Spool();
  private readonly floats: RtfFloats;
  private readonly body: FlowBody;
  private paper = '';
  private section: string | undefined;

  constructor(
    private readonly document: PrintDocument,
    warn: (message: string) => void,
  ) {
    const paragraphs = new RtfText(this.tables);
    this.floats = new RtfFloats(paragraphs, warn);
    this.body = new FlowBody(document, new FormatRules(document, PROPERTIES, warn), {
      // LibreOffice brings the shapes of an RTF to the front, where a filled one would hide the table.
      canLieBehindText: (item) => !('fill' in item && item.fill),
      text: (text) => (text ? paragraphs.write(text, IN_CELL) : EMPTY_CELL),
      float: (float, layer) => this.floats.write(float, layer),
      page: (page) => this.page(page),
    });
  }

  write(event: PrintEvent): void {
    this.spool.write(this.body.add(event));
  }

  take(): undefined {
    return undefined;
  }

  *end(): Generator<Uint8Array> {
    for (const text of this.body.rest()) this.spool.write(text);
    // Without \stshfdbch, LibreOffice takes the file for an old one and widens each run of spaces.
    yield Buffer.from(
      `{\\rtf1\\ansi\\ansicpg1252\\uc1\\deff0\\stshfdbch0\n${this.tables.toString()}${STYLE_SHEET}${this.information()}` +
        `${this.paper}\\margl0\\margr0\\margt0\\margb0\\viewkind1\n`,
    );
    for (const text of this.spool.read()) yield Buffer.from(text);
    yield Buffer.from(`${SMALL_PARAGRAPH}\\par}\n`);
  }

  private information(): string {
    const { title, subject, author, keywords } = metadataOf(this.document.properties, ['rtf']);
    const facts = Object.entries({ title, subject, author, keywords }).map(([name, value]) =>
      value ? `{\\${name} ${escapeRtf(value)}}` : '',
    );
    return `{\\info${facts.join('')}}\n`;
  }

  private page({ number, width, height, floats, table }: FlowPage): string {
    const previous = this.section;
    const [across, down] = [twips(width), twips(height)];
    this.paper ||= `\\paperw${across}\\paperh${down}${width > height ? '\\landscape' : ''}`;
    this.section =
      `\\sectd\\sbkpage\\pgwsxn${across}\\pghsxn${down}${width > height ? '\\lndscpsxn' : ''}` +
      '\\marglsxn0\\margrsxn0\\margtsxn0\\margbsxn0\\headery0\\footery0\n';
    const start =
      previous === this.section
        ? `${SMALL_PARAGRAPH}\\pagebb`
        : `${previous === undefined ? '' : `${SMALL_PARAGRAPH}\\sect`}${this.section}${SMALL_PARAGRAPH}`;
    const borders = table ? mergedBottoms(table).map((rule) => this.floats.write(rule, OVER_THE_TABLE)) : [];
    // The paragraph's height is given again, because LibreOffice forgets it after a text box.
    return `${start}${bookmark(pageAnchor(number))}${borders.join('')}${floats}${SPACER}\\par\n${table ? writeTable(table, this.tables) : ''}`;
  }
}
