/** A cell's text without what people cannot see: outer and zero-width spaces, and the style of line ends and accents. */
export function tidyText(text: string): string {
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
