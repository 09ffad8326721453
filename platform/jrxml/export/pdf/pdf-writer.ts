import type { LateContent, PrintDocument, PrintElement, PrintEvent, PrintPage } from '../../print/page.js';
import { elementFilter } from '../grid/filter-elements.js';
import type { ElementFilter } from '../grid/flatten-page.js';
import { checkArchivePage } from './archive.js';
import { Canvas } from './canvas.js';
import { drawElements } from './draw-elements.js';
import { LinkRule } from './link-rule.js';
import { type Mark, Navigation, type WrittenPage } from './navigation.js';
import { openFile } from './open-file.js';
import type { PdfFile, PdfObject } from './pdf-file.js';
import { readSettings, type PdfSettings } from './settings.js';
import { SharedResources } from './shared-resources.js';
import { pdfNumber } from './syntax.js';

/** What the placeholders of one id show: a form, which pages can refer to before it is written. */
interface LateForm {
  readonly object: PdfObject;
  /** Set once its content has come. */
  contents: Contents | undefined;
}

/** What a page or form holds besides its drawing. */
interface Contents {
  readonly marks: readonly Mark[];
  readonly forms: readonly { readonly form: LateForm; readonly x: number; readonly y: number }[];
}

const NO_CONTENTS: Contents = { marks: [], forms: [] };
const CHUNK_BYTES = 64 * 1024;
/** A form is clipped to its box, and late content may stick out of its placeholder. */
const FORM_BOX = [-14400, -14400, 14400, 14400];

/** Writes a PDF page by page. It keeps no page's content: only a small dictionary for each, and the glyphs in use. */
export class PdfWriter {
  /** As many as a page's header and footer have. */
  static readonly cheapPlaceholders = 8;

  private readonly document: PrintDocument;
  private readonly settings: PdfSettings;
  private readonly filter: ElementFilter;
  private readonly links: LinkRule;
  private readonly file: PdfFile;
  private readonly navigation: Navigation;
  private readonly canvas: Canvas;
  private readonly pages: WrittenPage[] = [];
  private readonly forms = new Map<number, LateForm>();
  /** The placeholders of each page, whose links and anchors are known only at the end. */
  private readonly placeholders = new Map<WrittenPage, Contents['forms']>();

  constructor(document: PrintDocument, warn: (message: string) => void) {
    this.document = document;
    this.settings = readSettings(document, warn);
    this.filter = elementFilter(document.properties, ['pdf']);
    this.links = new LinkRule(this.settings, warn);
    this.file = openFile(this.settings, document.attachments ?? []);
    this.navigation = new Navigation(this.file);
    this.canvas = new Canvas(new SharedResources(this.file, this.settings, warn));
  }

  write(event: PrintEvent): void {
    if (event.kind === 'page') this.writePage(event);
    else this.writeLateContent(event);
  }

  /** The bytes so far, once there are enough to be worth sending. */
  take(): Uint8Array | undefined {
    return this.file.pendingBytes >= CHUNK_BYTES ? this.file.take() : undefined;
  }

  /** Finishes the document and returns the bytes that have not been taken. */
  end(): Uint8Array[] {
    const { file, pages, document } = this;
    if (pages.length === 0) {
      this.writePage({ kind: 'page', width: document.pageWidth, height: document.pageHeight, elements: [] });
    }
    for (const [id, form] of this.forms) if (!form.contents) this.writeLateContent({ kind: 'late', id, elements: [] });
    for (const [page, forms] of this.placeholders) this.addLateMarks(page, forms, 0, 0);
    this.canvas.resources.write();
    this.navigation.end(pages);
    for (const { dictionary } of pages) dictionary.end();
    file.end();
    return [file.take()];
  }

  private writePage(printed: PrintPage): void {
    const { settings } = this;
    const { width, height } = settings.growsPages ? sizeAroundContent(printed) : printed;
    if (settings.archivePart) checkArchivePage(width, height);
    const offset = this.pages.length % 2 === 0 ? settings.oddPageOffset : settings.evenPageOffset;
    this.canvas.operator(`1 0 0 1 0 ${pdfNumber(height)} cm\n`);
    const { marks, forms } = this.draw(printed.elements, this.filter, offset);
    const { content, resources } = this.canvas.finish();
    const stream = this.file.writeStream(this.file.reserve(), content);
    const dictionary = this.file.reservePage({
      MediaBox: [0, 0, width, height],
      Resources: resources,
      Contents: stream,
    });
    const page = { index: this.pages.length, dictionary, width, height };
    this.pages.push(page);
    const title = settings.bookmarksReports ? printed.report?.bookmark : undefined;
    if (title) this.navigation.addReport(title, page);
    for (const mark of marks) this.navigation.add(mark, page);
    if (forms.length > 0) this.placeholders.set(page, forms);
  }

  private writeLateContent({ id, elements }: LateContent): void {
    const form = this.formOf(id);
    // The placeholder has passed the filter, which would take its content for a repetition.
    form.contents = this.draw(elements, () => true);
    const { content, resources } = this.canvas.finish();
    form.object.data = { Subtype: 'Form', BBox: FORM_BOX, Resources: resources };
    this.file.writeStream(form.object, content);
  }

  private draw(elements: readonly PrintElement[], accepts: ElementFilter, offset = { x: 0, y: 0 }): Contents {
    const marks: Mark[] = [];
    const forms: Contents['forms'][number][] = [];
    const formOf = (id: number, x: number, y: number) => {
      const form = this.formOf(id);
      forms.push({ form, x, y });
      return form.object;
    };
    drawElements({ canvas: this.canvas, accepts, links: this.links, marks, formOf }, elements, offset.x, offset.y);
    return marks.length + forms.length === 0 ? NO_CONTENTS : { marks, forms };
  }

  private formOf(id: number): LateForm {
    let form = this.forms.get(id);
    if (!form) this.forms.set(id, (form = { object: this.file.reserve(), contents: undefined }));
    return form;
  }

  private addLateMarks(page: WrittenPage, forms: Contents['forms'], left: number, top: number): void {
    for (const { form, x, y } of forms) {
      const contents = form.contents!;
      for (const mark of contents.marks)
        this.navigation.add({ ...mark, x: left + x + mark.x, y: top + y + mark.y }, page);
      this.addLateMarks(page, contents.forms, left + x, top + y);
    }
  }
}

function sizeAroundContent({ width, height, elements }: PrintPage): { width: number; height: number } {
  return {
    width: elements.reduce((right, element) => Math.max(right, element.x + element.width), width),
    height: elements.reduce((bottom, element) => Math.max(bottom, element.y + element.height), height),
  };
}
