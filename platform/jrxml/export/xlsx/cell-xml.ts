import { escapeXml } from '../zip/escape-xml.js';

export const SHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

const NOT_FOR_XML = /[\ufffe\uffff]|(?![\t\n])\p{Cc}|_(?=x[\da-fA-F]{4})/gu;

export function numberCellXml(reference: string, style: number, value: string | number): string {
  return `<c r="${reference}" s="${style}"><v>${value}</v></c>`;
}

export function booleanCellXml(reference: string, style: number, value: string | number): string {
  return `<c r="${reference}" s="${style}" t="b"><v>${value}</v></c>`;
}

/** Text is inline, so that no table of strings grows with the rows. `xml` is a `textXml`, or runs of them. */
export function textCellXml(reference: string, style: number, xml: string): string {
  return `<c r="${reference}" s="${style}" t="inlineStr"><is>${xml}</is></c>`;
}

export function textXml(text: string): string {
  return `<t xml:space="preserve">${escapeCellText(text)}</t>`;
}

/** What XML cannot carry is written as `_x000D_`, and so is the underscore of text that looks like that. */
export function escapeCellText(text: string): string {
  return escapeXml(
    text.replace(
      NOT_FOR_XML,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    ),
  );
}
