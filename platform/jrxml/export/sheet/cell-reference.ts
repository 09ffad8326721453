/** Both count from 0. */
export interface CellPosition {
  readonly row: number;
  readonly column: number;
}

/** `A` for 0, `AA` for 26. */
export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

export function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export const referenceOf = ({ row, column }: CellPosition): string => `${columnLetters(column)}${row + 1}`;

export const absoluteReferenceOf = ({ row, column }: CellPosition): string => `$${columnLetters(column)}$${row + 1}`;

export const quoteSheetName = (name: string): string => `'${name.replaceAll("'", "''")}'`;
