const SHEET = String.raw`'(?:[^']|'')+'|[\p{L}\d_.]+`;
const CELL = String.raw`\$?[A-Za-z]{1,3}\$?\d+`;
const RANGE = String.raw`${CELL}(?::${CELL})?|\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?\d+:\$?\d+`;
const TOKEN = new RegExp(
  String.raw`"(?:[^"]|"")*"|(?:(?<sheet>${SHEET})!)?(?<range>${RANGE})(?![\p{L}\d_.(])|[\p{L}\d_.]+|[,;]`,
  'gu',
);
/** Between arguments, and between the rows of an array. */
const SEPARATORS: Readonly<Record<string, string>> = { ',': ';', ';': '|' };

/** A formula in Excel's notation, such as `SUM(A1:B2,Sheet2!C3)`, in OpenDocument's: `SUM([.A1:.B2];[$Sheet2.C3])`. */
export function toOpenFormula(formula: string): string {
  return formula.replace(TOKEN, (token: string, sheet: string | undefined, range: string | undefined) => {
    if (range === undefined) return SEPARATORS[token] ?? token;
    return `[${sheet === undefined ? '' : `$${sheet}`}.${range.toUpperCase().replace(':', ':.')}]`;
  });
}
