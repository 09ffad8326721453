/** A cell's text without what people cannot see: outer and zero-width spaces, and the style of line ends and accents. */
export function tidyText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\u200b\ufeff]/g, '')
    .trim()
    .replace(/\r\n?/g, '\n')
    .normalize('NFC');
}

/** The same for `Base UOM-Code`, `baseUomCode` and `BASE_UOM_CODE`. */
export function looseSpelling(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A header such as `#` has no letters to go by. */
export function headerSpelling(header: string): string {
  return looseSpelling(header) || header;
}
