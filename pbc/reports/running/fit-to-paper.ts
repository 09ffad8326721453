import { PAPER_SIZES, type PaperSize } from '../../../api/v1/index.js';
import { asBuffer } from '../../../platform/jrxml/read/decode-text.js';

/** Upright, in points. */
const SHEETS: Readonly<Record<PaperSize, readonly [width: number, height: number]>> = {
  A4: [595, 842],
  LETTER: [612, 792],
};

const PROPERTY_NAME = 'vibeerp.anyPaper';
const PROPERTY = /<property\s(?=[^<>]*name=["']vibeerp\.anyPaper["'])[^<>]*value=["']true["']/;
const ROOT_TAG = /<jasperReport\s[^<>]*>/;
const DEFAULTS = { pageWidth: 595, pageHeight: 842, leftMargin: 20, rightMargin: 20 };

type Page = typeof DEFAULTS;

/**
 * Lays a template that has the property `vibeerp.anyPaper` on a sheet. The side margins take up the difference in
 * width, so no element moves and one file serves both papers. Any other template comes back as it is.
 * @param chosen The run's parameter `paper`.
 */
export function fitToPaper(template: Uint8Array, chosen: unknown, usual: PaperSize): Uint8Array {
  if (!asBuffer(template).includes(PROPERTY_NAME)) return template;
  // Latin-1 keeps every byte, whatever the encoding is.
  const text = asBuffer(template).toString('latin1');
  if (!PROPERTY.test(text)) return template;
  const paper = PAPER_SIZES.find((size) => size === chosen) ?? usual;
  const fitted = text.replace(ROOT_TAG, (tag) => withPage(tag, onSheet(pageOf(tag), paper)));
  return Buffer.from(fitted, 'latin1');
}

/** A design that is too wide for the sheet keeps its own page. */
function onSheet(page: Page, paper: PaperSize): Page {
  const [short, long] = SHEETS[paper];
  const [pageWidth, pageHeight] = page.pageWidth > page.pageHeight ? [long, short] : [short, long];
  const margins = page.leftMargin + page.rightMargin + pageWidth - page.pageWidth;
  if (margins < 0) return page;
  const centred = page.leftMargin + Math.trunc((pageWidth - page.pageWidth) / 2);
  const leftMargin = Math.min(Math.max(centred, 0), margins);
  return { pageWidth, pageHeight, leftMargin, rightMargin: margins - leftMargin };
}

const attribute = (name: string) => new RegExp(`\\b${name}\\s*=\\s*["']\\s*(\\d+)\\s*["']`);

function pageOf(tag: string): Page {
  const read = ([name, usual]: [string, number]) => [name, Number(attribute(name).exec(tag)?.[1] ?? usual)];
  return Object.fromEntries(Object.entries(DEFAULTS).map(read)) as Page;
}

function withPage(tag: string, page: Page): string {
  return Object.entries(page).reduce(
    (changed, [name, value]) => `${changed.replace(attribute(name), '').slice(0, -1)} ${name}="${value}">`,
    tag,
  );
}
