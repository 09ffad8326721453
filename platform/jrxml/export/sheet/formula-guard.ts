// Apostrophes that are there already get one more, so that taking one off gives back any text exactly.
const NEEDS_GUARD = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

export const looksLikeFormula = (text: string): boolean => NEEDS_GUARD.test(text);

/** Text for a CSV cell that no spreadsheet will run as a formula. */
export function guardFormula(text: string): string {
  return looksLikeFormula(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && looksLikeFormula(text) ? text.slice(1) : text;
}
