import type { PrintDocument, PrintElement, PrintEvent, PrintPage } from '../../print/page.js';
import { DEFAULT_STYLE } from '../../print/style.js';
import { readMarkup } from '../../text/markup/read-markup.js';
import { formatOf } from '../../text/styled-text.js';
import type { DocumentWriter } from '../document-writer.js';
import { EXPORT_PREFIX } from '../export-properties.js';
import { FormatRules, type KnownProperties } from '../flow/format-rules.js';
import { pageAnchor } from '../flow/safe-link.js';
import { LateText } from '../grid/late-text.js';
import { escapeXml } from '../zip/escape-xml.js';
import { closeGaps } from './close-gaps.js';
import { HtmlElements } from './html-elements.js';
import { points, StyleSheet } from './style-sheet.js';

/** JasperReports reads the second spelling. */
const REMOVE_EMPTY_SPACE = ['remove.empty.space.between.rows', 'remove.emtpy.space.between.rows'];

const PROPERTIES: KnownProperties = {
  family: 'html',
  honoured: [
    ...['header', 'between.pages', 'footer', 'class', 'id', 'size.unit', 'white.page.background'],
    ...REMOVE_EMPTY_SPACE,
  ],
  fixed: {
    'embed.image': 'true',
    'embedded.svg.use.fonts': 'true',
    'convert.svg.to.image': 'false',
    'border.collapse': 'collapse',
    'wrap.break.word': 'true',
    'flush.output': 'true',
  },
};

const META_NAMES = { author: 'author', subject: 'description', keywords: 'keywords', creator: 'generator' };

const POLICY =
  "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

const BASE_RULES = [
  'body{margin:0;print-color-adjust:exact;-webkit-print-color-adjust:exact;text-size-adjust:none}',
  '.page{position:relative;overflow:hidden;isolation:isolate;break-inside:avoid;font-size:0;line-height:0;' +
    'font-kerning:none;font-variant-ligatures:no-common-ligatures;text-rendering:geometricPrecision}',
  '.page~.page{break-before:page}',
  // Boxes let clicks through, so that an empty one does not cover a link or a text below it.
  '.page div,.page p,.page img,.page svg,.area{position:absolute;margin:0;isolation:isolate;pointer-events:none}',
  '.page p,.page img,.page text,.page a{pointer-events:auto;white-space:pre}',
  '.area{inset:0}a{color:inherit;text-decoration:none}text{fill:currentColor}.shape{overflow:visible}',
  '.note{font-family:sans-serif;text-align:center;white-space:pre-line}',
  '@media screen{.page{margin:12pt auto}}',
].join('');
const PAPER_RULES = '.page{background:#fff}@media screen{body{background:#e8e8e8}.page{box-shadow:0 1pt 4pt #0004}}';
/** A point of the report becomes a pixel on the screen. Paper keeps its size. */
const PIXEL_RULES = '@media screen{.page{zoom:.75}}';
const CHUNK_LENGTH = 1 << 16;

/** Writes one HTML file that needs nothing else and runs nothing. */
export class HtmlWriter implements DocumentWriter {
  private readonly rules: FormatRules;
  private readonly sheet = new StyleSheet();
  private readonly elements: HtmlElements;
  private readonly late = new LateText<null>((elements) => this.elements.write(this.accepted(elements)));
  private ready: string;
  private pages = 0;

  constructor(
    private readonly document: PrintDocument,
    warn: (message: string) => void,
  ) {
    this.rules = new FormatRules(document, PROPERTIES, warn);
    this.elements = new HtmlElements(this.sheet, this.rules, ({ id }) => this.late.hole(id, null));
    this.ready = this.head() + this.note('header');
  }

  write(event: PrintEvent): void {
    if (event.kind === 'late') this.late.fill(event);
    else this.ready += this.late.pass(this.page(event));
  }

  take(): Uint8Array | undefined {
    if (this.ready.length < CHUNK_LENGTH) return undefined;
    const bytes = Buffer.from(this.ready);
    this.ready = '';
    return bytes;
  }

  *end(): Generator<Uint8Array> {
    const { pageWidth: width, pageHeight: height } = this.document;
    if (this.pages === 0) this.write({ kind: 'page', width, height, elements: [] });
    yield Buffer.from(this.ready);
    for (const text of this.late.rest()) yield Buffer.from(text);
    for (const rule of this.sheet.fonts.rules()) this.sheet.add(rule);
    yield Buffer.from(`${this.sheet.take()}${this.note('footer')}</body>\n</html>\n`);
  }

  private head(): string {
    const { properties } = this.rules;
    const title = properties.text('html.metadata.title') ?? this.document.name;
    const facts = Object.entries(META_NAMES).map(([property, name]) => {
      const value = properties.text(`html.metadata.${property}`);
      return value === undefined ? '' : `<meta name="${name}" content="${escapeXml(value)}">\n`;
    });
    const rules =
      BASE_RULES +
      (properties.flag('html.white.page.background') === false ? '' : PAPER_RULES) +
      (properties.choice('html.size.unit', ['pt', 'px']) === 'px' ? PIXEL_RULES : '');
    return (
      `<!DOCTYPE html>\n<html lang="${escapeXml(this.document.locale.toLanguageTag())}">\n<head>\n<meta charset="utf-8">\n` +
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}">\n` +
      `<title>${escapeXml(title)}</title>\n${facts.join('')}<style>${rules}</style>\n</head>\n<body>\n`
    );
  }

  private page(printed: PrintPage): string {
    const whole = { ...printed, elements: this.accepted(printed.elements) };
    const isCompact = REMOVE_EMPTY_SPACE.some((name) => this.rules.properties.flag(`html.${name}`));
    const { height, elements } = isCompact ? closeGaps(whole) : whole;
    const before = this.pages > 0 ? this.note('between.pages') : '';
    const classes = `page ${this.sheet.pageClass(printed.width, printed.height)}`;
    const start = `<section id="${pageAnchor(++this.pages)}" class="${classes}" style="height:${points(height)}">`;
    const content = this.elements.write(elements);
    return `${before}${this.sheet.take()}${start}\n${content}</section>\n`;
  }

  private accepted(elements: readonly PrintElement[]): PrintElement[] {
    return elements.filter((element) => this.rules.accepts(element));
  }

  /** JasperReports copies these properties into the file. They may come from data, so only their words are kept. */
  private note(name: string): string {
    const markup = this.rules.properties.text(`html.${name}`);
    if (markup === undefined) return '';
    if (markup.includes('<')) this.rules.warn(`of the property ${EXPORT_PREFIX}html.${name} only the text is kept`);
    const words = readMarkup(markup, 'html', formatOf(DEFAULT_STYLE, '#000000'), this.rules.warn).text.trim();
    return words === '' ? '' : `<p class="note">${escapeXml(words)}</p>\n`;
  }
}
