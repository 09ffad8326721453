import { escapeXml } from './escape-xml.js';

/** Text for inside a paragraph, where OpenDocument would collapse plain white space. */
export function openDocumentText(text: string): string {
  return escapeXml(text).replace(/&#(?:9|10);|^ +| {2,}|(?<=&#(?:9|10);) /g, (space) => {
    if (space === '&#9;') return '<text:tab/>';
    return space === '&#10;' ? '<text:line-break/>' : `<text:s text:c="${space.length}"/>`;
  });
}
