import type { PrintDocument, PrintElement, PrintEvent, PrintPage, PrintReport } from '../../print/page.js';
import type { DocumentWriter } from '../document-writer.js';
import { ExportProperties } from '../export-properties.js';
import { elementFilter } from '../grid/filter-elements.js';
import { flattenPage, type ElementFilter } from '../grid/flatten-page.js';
import type { PlacedElement } from '../grid/grid.js';
import { LateText } from '../grid/late-text.js';
import { guardFormula } from '../sheet/formula-guard.js';
import { arrangeByName } from './arrange-by-name.js';
import { arrangeByPlace, type Arrangement, type Fields } from './arrange-by-place.js';
import { BYTE_ORDER_MARK, csvField, csvRecord, type CsvDialect } from './csv-dialect.js';
import { charsetOf, dialectOf, encoderOf, wantsByteOrderMark, warnOfIgnored } from './csv-settings.js';
import { fieldText } from './field-text.js';

/** The first pages of a report decide its columns. */
const SAMPLE_PAGES = 16;
const CHUNK_LENGTH = 1 << 14;

const isText = ({ element }: PlacedElement) => element.kind === 'text' || element.kind === 'placeholder';

export class CsvWriter implements DocumentWriter {
  readonly charset: string | undefined;
  private readonly dialect: CsvDialect;
  private readonly encode: (text: string) => Uint8Array;
  private readonly late = new LateText<null>((elements) => this.lateField(elements));
  private readonly checked = new WeakSet<object>();
  private report: PrintReport;
  private filter: ElementFilter;
  private sample: PlacedElement[][] = [];
  private arrangement: Arrangement | undefined;
  private text: string;

  constructor(
    document: PrintDocument,
    private readonly warn: (message: string) => void,
  ) {
    const properties = new ExportProperties(document.properties);
    warnOfIgnored(properties, warn);
    this.dialect = dialectOf(properties);
    this.encode = encoderOf(properties, warn);
    this.charset = charsetOf(properties);
    this.text = wantsByteOrderMark(properties) ? BYTE_ORDER_MARK : '';
    this.report = document;
    this.filter = elementFilter(document.properties, ['csv']);
  }

  write(event: PrintEvent): void {
    if (event.kind === 'late') return this.late.fill(event);
    if (event.report) this.beginReport(event.report);
    const texts = this.textsOf(event);
    if (this.arrangement) this.writeRecords(this.arrangement.add(texts));
    else if (this.sample.push(texts) === SAMPLE_PAGES) this.arrange();
  }

  take(): Uint8Array | undefined {
    if (this.text.length < CHUNK_LENGTH) return undefined;
    const bytes = this.encode(this.text);
    this.text = '';
    return bytes;
  }

  *end(): Generator<Uint8Array> {
    this.endReport();
    yield this.encode(this.text);
    for (const text of this.late.rest()) yield this.encode(text);
  }

  private beginReport(report: PrintReport): void {
    if (this.arrangement || this.sample.length > 0) this.endReport();
    this.report = report;
    this.filter = elementFilter(report.properties, ['csv']);
  }

  private endReport(): void {
    this.writeRecords((this.arrangement ?? this.arrange()).end());
    this.arrangement = undefined;
  }

  private textsOf(page: PrintPage): PlacedElement[] {
    const texts = flattenPage(page, this.filter).filter(isText);
    for (const { element } of texts) {
      const { properties, design = element.source } = element.source;
      if (!properties || this.checked.has(design)) continue;
      this.checked.add(design);
      warnOfIgnored(new ExportProperties(properties), this.warn);
    }
    return texts;
  }

  private arrange(): Arrangement {
    const pages = this.sample.splice(0);
    const texts = pages.flat();
    const arrangement =
      arrangeByName(texts, new ExportProperties(this.report.properties), this.warn) ?? arrangeByPlace(texts);
    if (arrangement.header)
      this.writeRecord(arrangement.header.map((name) => csvField(guardFormula(name), this.dialect)));
    for (const page of pages) this.writeRecords(arrangement.add(page));
    return (this.arrangement = arrangement);
  }

  private writeRecords(records: readonly Fields[]): void {
    for (const record of records) this.writeRecord(record.map((placed) => (placed ? this.field(placed.element) : '')));
  }

  private writeRecord(fields: readonly string[]): void {
    this.text += this.late.pass(csvRecord(fields, this.dialect));
  }

  private field(element: PrintElement): string {
    if (element.kind === 'placeholder') return this.late.hole(element.id, null);
    return element.kind === 'text' ? csvField(fieldText(element, this.report.properties), this.dialect) : '';
  }

  private lateField(elements: readonly PrintElement[]): string {
    const texts = flattenPage({ elements }, () => true).flatMap(({ element }) =>
      element.kind === 'text' ? fieldText(element, this.report.properties) : [],
    );
    return csvField(texts.join(' '), this.dialect);
  }
}
