import type { Hyperlink } from '../../print/link.js';
import type { PrintElement, PrintFrame, PrintImage, PrintPlaceholder, PrintText } from '../../print/page.js';
import { ExportProperties } from '../export-properties.js';
import { insidePadding } from '../flow/boxes.js';
import { FirstAnchors } from '../flow/first-anchors.js';
import type { FormatRules } from '../flow/format-rules.js';
import { destinationOf, hrefOf } from '../flow/safe-link.js';
import { placePicture } from '../pictures/place-picture.js';
import { escapeXml } from '../zip/escape-xml.js';
import { HtmlPictures } from './html-pictures.js';
import { placeRule, type StyleSheet } from './style-sheet.js';
import { writeShape } from './write-shapes.js';
import { writeText } from './write-text.js';

const WINDOWS: ReadonlyMap<string, string> = new Map([
  ['Self', ''],
  ['Blank', '_blank'],
  ['Parent', '_parent'],
  ['Top', '_top'],
]);

const attribute = (name: string, value: string | undefined) => (value ? ` ${name}="${escapeXml(value)}"` : '');

/** Writes elements as boxes at fixed places. */
export class HtmlElements {
  private readonly pictures: HtmlPictures;
  private readonly anchors = new FirstAnchors();

  constructor(
    private readonly sheet: StyleSheet,
    private readonly rules: FormatRules,
    private readonly holeFor: (placeholder: PrintPlaceholder) => string,
  ) {
    this.pictures = new HtmlPictures(sheet, rules.warn);
  }

  /** They are written in the order of reading, and stacked in the order of painting. */
  write(elements: readonly PrintElement[], left = 0, top = 0): string {
    const layered = elements.map((element, depth) => ({ element, depth }));
    layered.sort((one, other) => one.element.y - other.element.y || one.element.x - other.element.x);
    const isReordered = layered.some(({ depth }, index) => depth !== index);
    return layered
      .map(({ element, depth }) => {
        const { x, y, width, height } = element;
        const place = placeRule({ x: left + x, y: top + y, width: Math.max(1, width), height: Math.max(1, height) });
        return this.element(element, isReordered ? `${place};z-index:${depth}` : place);
      })
      .join('');
  }

  private element(element: PrintElement, style: string): string {
    switch (element.kind) {
      case 'placeholder':
        return `<div style="${style}">${this.holeFor(element)}</div>\n`;
      case 'frame':
        return this.box(element, style, this.frameContent(element));
      case 'image':
        return this.box(element, style, this.picture(element));
      case 'text':
        return this.box(
          element,
          style,
          writeText(element, this.sheet, (link) => this.link(element, link)),
        );
      default:
        return `${writeShape(element, style)}\n`;
    }
  }

  private frameContent({ elements, style }: PrintFrame): string {
    const children = elements.filter((child) => this.rules.accepts(child));
    return this.write(children, style.box.leftPadding, style.box.topPadding);
  }

  private picture({ picture, style, width, height, link }: PrintImage): string {
    const placed = picture && placePicture(picture, style, insidePadding({ x: 0, y: 0, width, height }, style.box));
    return placed ? this.pictures.write(placed, link?.tooltip) : '';
  }

  private box(element: PrintFrame | PrintImage | PrintText, style: string, content: string): string {
    const own = new ExportProperties(element.source.properties);
    const classes = `${this.sheet.boxClass(element.style)} ${own.text('html.class') ?? ''}`.trim();
    const attributes = attribute('id', own.text('html.id')) + attribute('class', classes);
    const inner = element.kind === 'frame' ? content : this.marked(element, content);
    return attributes === '' && inner === '' ? '' : `<div${attributes} style="${style}">${inner}</div>\n`;
  }

  /** With its anchor and link. Links do not nest, so the element's lies under a text that has links of its own. */
  private marked(element: PrintImage | PrintText, content: string): string {
    const name = this.anchors.claim(element.anchor);
    const anchor = name === undefined ? '' : `<div${attribute('id', name)}></div>`;
    const link = this.link(element, element.link);
    if (link === undefined) return anchor + content;
    const hasOwnLinks = element.kind === 'text' && element.block.runs.some(({ format }) => format.link);
    return `${anchor}<a class="area"${link}>${hasOwnLinks ? `</a>${content}` : `${content}</a>`}`;
  }

  private link(element: PrintElement, link: Hyperlink | undefined): string | undefined {
    if (!link || this.rules.flag(element, 'ignore.hyperlink')) return undefined;
    const destination = destinationOf(link, this.rules.warn);
    if (!destination) return undefined;
    return (
      attribute('href', hrefOf(destination)) +
      attribute('target', link.window && (WINDOWS.get(link.window) ?? link.window)) +
      attribute('rel', destination.address && 'noopener noreferrer') +
      attribute('title', link.tooltip)
    );
  }
}
