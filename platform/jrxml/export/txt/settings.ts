import { InputError } from '../../faults.js';
import type { PrintDocument } from '../../print/page.js';
import { ExportProperties, wrongProperty } from '../export-properties.js';
import type { GridSize } from './fixed-grid.js';
import { DEFAULT_CHARACTER } from './yielding-grid.js';

export interface TextSettings {
  /** Absent if the properties state no grid. */
  readonly gridOf: ((page: { width: number; height: number }) => GridSize) | undefined;
  readonly lineSeparator: string;
  readonly pageSeparator: string;
  readonly trimsLines: boolean;
}

const SIZES = ['character.width', 'character.height', 'page.width', 'page.height'];
const HONOURED = [...SIZES, 'line.separator', 'page.separator', 'trim.line.right', 'exclude.origin.*', 'exclude.key.*'];
const MAX_COLUMNS = 5000;
const MAX_CELLS = 50_000_000;
const MAX_SEPARATOR_LENGTH = 1000;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', f: '\f', t: '\t' };

export function readSettings(document: PrintDocument, warn: (message: string) => void): TextSettings {
  const properties = new ExportProperties(document.properties);
  properties.warnOfIgnored('text', HONOURED, warn);
  properties.warnOfIgnored('txt', [], warn);
  const [characterWidth, characterHeight, columns, rows] = SIZES.map((name) => readSize(properties, `text.${name}`));
  const gridOf = ({ width, height }: { width: number; height: number }) => {
    const across = divide(width, characterWidth, columns, DEFAULT_CHARACTER.width);
    const down = divide(height, characterHeight, rows, DEFAULT_CHARACTER.height);
    return checked({
      columns: across.count,
      rows: down.count,
      characterWidth: across.size,
      characterHeight: down.size,
    });
  };
  const lineSeparator = readSeparator(properties, 'text.line.separator') ?? '\n';
  return {
    gridOf: (characterWidth ?? characterHeight ?? columns ?? rows) ? gridOf : undefined,
    lineSeparator,
    pageSeparator: readSeparator(properties, 'text.page.separator') ?? lineSeparator.repeat(2),
    trimsLines: properties.flag('text.trim.line.right') ?? false,
  };
}

/** 0 is no size, as in JasperReports. */
function readSize(properties: ExportProperties, name: string): number | undefined {
  const size = properties.number(name);
  if (size !== undefined && size < 0) throw wrongProperty(name, 'a positive number', String(size));
  return size || undefined;
}

/** A character's size wins over the page's count of them. */
function divide(length: number, size: number | undefined, count: number | undefined, defaultSize: number) {
  if (count && !size) return { count: Math.ceil(count), size: length / Math.ceil(count) };
  return { count: Math.floor(length / (size ?? defaultSize)), size: size ?? defaultSize };
}

function checked(grid: GridSize): GridSize {
  const { columns, rows } = grid;
  if (columns <= MAX_COLUMNS && Math.max(columns, 10) * rows <= MAX_CELLS) return grid;
  throw new InputError(
    `a page of ${columns} x ${rows} characters is too large; the most is ${MAX_COLUMNS} columns and ${MAX_CELLS} characters`,
  );
}

/** XML cannot carry a form feed, nor a command line easily a line's end, so `\f`, `\n`, `\r` and `\t` are read. */
function readSeparator(properties: ExportProperties, name: string): string | undefined {
  const separator = properties.verbatim(name);
  if (separator !== undefined && separator.length > MAX_SEPARATOR_LENGTH)
    throw wrongProperty(name, `at most ${MAX_SEPARATOR_LENGTH} characters long`, separator);
  return separator?.replace(/\\([nrft])/g, (_, letter: string) => ESCAPES[letter]!);
}
