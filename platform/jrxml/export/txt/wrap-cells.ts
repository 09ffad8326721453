import type { Cells } from './cells.js';

const SPACE = ' ';

/** Breaks a paragraph at spaces. A word that no line could hold starts where it stands, and is cut where lines end. */
export function wrapCells(cells: Cells, width: number): Cells[] {
  const lines: Cells[] = [];
  let start = 0;
  while (cells.length - start > width) {
    const end = breakAfter(cells, start, width);
    lines.push(withoutEndSpaces(cells.slice(start, end)));
    for (start = end; cells[start] === SPACE;) start++;
  }
  if (start < cells.length || lines.length === 0) lines.push(withoutEndSpaces(cells.slice(start)));
  return lines;
}

/** Widens the gaps between words, the first ones most, until the line is as wide as its box. */
export function justify(line: Cells, width: number): Cells {
  const isGap = (index: number) => index > 0 && line[index] === SPACE && line[index - 1] !== SPACE;
  let gaps = line.filter((_, index) => isGap(index)).length;
  let spare = width - line.length;
  return line.flatMap((cell, index) => {
    if (!isGap(index)) return cell;
    const added = Math.ceil(spare / gaps--);
    spare -= added;
    return Array<string>(added + 1).fill(SPACE);
  });
}

function breakAfter(cells: Cells, start: number, width: number): number {
  const limit = start + width;
  let wordStart = limit;
  let wordEnd = limit;
  if (cells[limit] === SPACE) return limit;
  while (wordStart > start && cells[wordStart - 1] !== SPACE) wordStart--;
  while (wordEnd < cells.length && wordEnd - wordStart <= width && cells[wordEnd] !== SPACE) wordEnd++;
  if (wordEnd - wordStart <= width) return wordStart;
  if (cells[limit] !== '') return limit;
  // A wide character stays whole, even in a box of one column.
  return width > 1 ? limit - 1 : limit + 1;
}

function withoutEndSpaces(cells: Cells): Cells {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== SPACE) + 1);
}
