import type { PrintText, Properties } from '../../print/page.js';
import { readMarkup } from '../../text/markup/read-markup.js';
import { formatOf, plainText, sliceText, type StyledText } from '../../text/styled-text.js';
import type { TextLayout } from '../../text/typesetter.js';

const KEEP_FULL_TEXT = 'net.sf.jasperreports.print.keep.full.text';

export interface TextOptions {
  readonly keepsFullText: boolean;
}

export function keepsFullText(ofElement: Properties | undefined, ofReport: Properties): boolean {
  return (ofElement?.[KEEP_FULL_TEXT] ?? ofReport[KEEP_FULL_TEXT])?.trim().toLowerCase() === 'true';
}

/** The text of a cell: what the page shows. A number or a date is never cut, for the rest would be another value. */
export function shownText(element: PrintText, options: TextOptions): string {
  if (!isWhole(element, options)) return element.block.text;
  if (startOf(element) > 0) return '';
  return element.style.markup === 'none' ? element.fullText.replace(/\r\n?/g, '\n') : wholeText(element).text;
}

/** The same, with the formats of its markup. */
export function shownStyledText(element: PrintText, options: TextOptions): StyledText {
  const text = shownText(element, options);
  const whole = wholeText(element);
  const start = startOf(element);
  if (whole.text.startsWith(text, start)) return sliceText(whole, start, start + text.length);
  return plainText(text, formatOf(element.style, element.style.forecolor));
}

function isWhole({ value, block }: PrintText, options: TextOptions): boolean {
  const isFormatted = value !== null && value !== undefined && typeof value !== 'string' && !isCollection(value);
  return options.keepsFullText || (isFormatted && block.text !== '');
}

const isCollection = (value: unknown) => Array.isArray(value) || value instanceof Map;

/** Above 0 in a text that goes on from the page before. */
const startOf = ({ block }: PrintText) => (block as Partial<TextLayout>).start ?? 0;

function wholeText({ fullText, style }: PrintText): StyledText {
  // The fill has read this markup before, and has given its warnings.
  return readMarkup(fullText, style.markup, formatOf(style, style.forecolor), () => undefined);
}
