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

/** Whether a loose spelling has the known word in it, or is that word with a slip of the finger. */
export function resembles(written: string, known: string): boolean {
  // Short words such as `art` occur within others by chance; two Chinese characters do not.
  if (Buffer.byteLength(known) < 4) return false;
  if (written.includes(known)) return true;
  const longest = Math.max(written.length, known.length);
  const shortest = Math.min(written.length, known.length);
  let start = 0;
  while (start < shortest && written[start] === known[start]) start++;
  let end = 0;
  while (start + end < shortest && written.at(-1 - end) === known.at(-1 - end)) end++;
  return start + end >= Math.max(longest - 2, 3);
}
