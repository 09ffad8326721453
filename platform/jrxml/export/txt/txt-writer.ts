import type { PrintDocument, PrintEvent, PrintPage } from '../../print/page.js';
import type { DocumentWriter } from '../document-writer.js';
import { elementFilter } from '../grid/filter-elements.js';
import type { ElementFilter } from '../grid/flatten-page.js';
import { Spool } from '../grid/spool.js';
import { layOutFixed } from './fixed-grid.js';
import { readSettings, type TextSettings } from './settings.js';
import { boxesOf, filledLinesOf, paragraphsOf, type Hole, type LineReader, type TextBox } from './text-boxes.js';
import { layOutYielding } from './yielding-grid.js';

interface TextPage {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly (TextBox | Hole)[];
}

const CHUNK_LENGTH = 64 * 1024;
const MAX_NAMED_LOSSES = 5;

/** Writes the texts of each page on a grid of characters, in UTF-8. */
export class TxtWriter implements DocumentWriter {
  private readonly settings: TextSettings;
  private readonly filter: ElementFilter;
  private readonly readLines: LineReader;
  private readonly lateBoxes = new Map<number, TextPage['boxes']>();
  /** A late text can move its neighbours, so from the first page that lacks one, pages wait here as lines of JSON. */
  private waiting: Spool | undefined;
  private output = '';
  private pageCount = 0;
  private lossCount = 0;

  constructor(
    document: PrintDocument,
    private readonly warn: (message: string) => void,
  ) {
    this.settings = readSettings(document, warn);
    this.filter = elementFilter(document.properties, ['text']);
    this.readLines = this.settings.gridOf ? paragraphsOf : filledLinesOf;
  }

  write(event: PrintEvent): void {
    if (event.kind === 'page') return this.addPage(event);
    this.lateBoxes.set(
      event.id,
      boxesOf(event.elements, () => true, this.readLines),
    );
  }

  take(): Uint8Array | undefined {
    return this.output.length >= CHUNK_LENGTH ? this.drain() : undefined;
  }

  *end(): Generator<Uint8Array> {
    for (const lines of this.waiting?.read() ?? []) {
      for (const line of lines.trimEnd().split('\n')) this.print(JSON.parse(line) as TextPage);
      yield this.drain();
    }
    if (this.lossCount > MAX_NAMED_LOSSES)
      this.warn(`the character grid cuts or covers ${this.lossCount - MAX_NAMED_LOSSES} more texts`);
    yield this.drain();
  }

  private addPage({ width, height, elements }: PrintPage): void {
    const page = { width, height, boxes: boxesOf(elements, this.filter, this.readLines) };
    if (page.boxes.some((box) => 'id' in box)) this.waiting ??= new Spool();
    if (this.waiting) this.waiting.write(`${JSON.stringify(page)}\n`);
    else this.print(page);
  }

  private print(page: TextPage): void {
    const { gridOf, lineSeparator, pageSeparator, trimsLines } = this.settings;
    const boxes = this.withLateBoxes(page.boxes);
    const lost = new Set<TextBox>();
    const lines = gridOf ? layOutFixed(boxes, gridOf(page), (box) => lost.add(box)) : layOutYielding(boxes, page);
    if (this.pageCount++ > 0) this.output += pageSeparator;
    for (const line of lines) this.output += (trimsLines ? line.trimEnd() : line) + lineSeparator;
    for (const box of lost) this.warnOfLoss(box);
  }

  private withLateBoxes(boxes: TextPage['boxes']): TextBox[] {
    return boxes.flatMap((box) => {
      if (!('id' in box)) return box;
      const late = this.withLateBoxes(this.lateBoxes.get(box.id) ?? []);
      return late.map((each) => ({ ...each, x: box.x + each.x, y: box.y + each.y }));
    });
  }

  private warnOfLoss({ lines }: TextBox): void {
    if (++this.lossCount > MAX_NAMED_LOSSES) return;
    const text = lines.map((line) => line.text).join(' ');
    this.warn(
      `the character grid cuts or covers '${text.trim().slice(0, 40)}' on page ${this.pageCount}; state smaller characters, or no size at all`,
    );
  }

  private drain(): Uint8Array {
    const bytes = new TextEncoder().encode(this.output);
    this.output = '';
    return bytes;
  }
}
