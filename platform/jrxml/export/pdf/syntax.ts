/** Without an exponent, which PDF lacks. */
export function pdfNumber(value: number): string {
  return Math.abs(value) < 1e9 ? String(Math.round(value * 1e5) / 1e5) : '0';
}

/** Text, which pdfkit escapes and tells from a name by its being an object. */
export const pdfText = (text: string): object => new String(text);

/** The red, green and blue of `#rrggbb[aa]`, from 0 to 1. */
export function channelsOf(color: string): number[] {
  return [1, 3, 5].map((at) => Math.round(parseInt(color.slice(at, at + 2), 16) / 0.255) / 1000);
}

export const alphaOf = (color: string) => (color.length > 7 ? parseInt(color.slice(7), 16) / 255 : 1);

/** An ASCII name that may hold delimiters, which pdfkit does not escape. */
export const pdfName = (name: string) =>
  name.replace(/[^\w.+-]/g, (character) => `#${character.charCodeAt(0).toString(16).toUpperCase()}`);
