import { InputError } from '../../faults.js';
import { limitExceeded } from '../../limits.js';
import type { DataFile } from '../data-file.js';
import type { DataContext } from '../data-source.js';
import { fileFault, warnOfEncoding } from '../file-faults.js';
import { parseJsonText } from '../parse-json.js';
import { isRecord } from '../plain-rows.js';
import { languageTag } from '../spelled-values.js';
import { lineEndsIn, openText } from '../table/open-text.js';

async function* textOf(file: DataFile, { faults, limits, statedLocale }: DataContext): AsyncGenerator<string> {
  try {
    const text = await openText(file, { locale: languageTag(statedLocale) });
    warnOfEncoding(text.assumedEncoding, file.name, faults);
    yield* text.pieces();
  } catch (error) {
    throw fileFault(error, file.name, limits);
  }
}

async function* linesOf(file: DataFile, context: DataContext): AsyncGenerator<string[]> {
  let unfinished = '';
  for await (const text of textOf(file, context)) {
    const lines = text.split(text.includes('\n') ? '\n' : '\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    if (unfinished.length > context.limits.rowBytes)
      throw limitExceeded('a line is too long', 'rowBytes', context.limits, { file: file.name });
    yield lines;
  }
  yield [unfinished];
}

/** The objects of a JSON Lines file, in batches. */
export async function* jsonLines(file: DataFile, context: DataContext): AsyncGenerator<unknown[]> {
  let line = 0;
  for await (const lines of linesOf(file, context)) {
    const records: unknown[] = [];
    for (const text of lines) {
      line++;
      if (text.trim() === '') continue;
      const place = { file: file.name, line };
      // Files that were joined have a byte-order mark where each began.
      const record = parseJsonText(text.startsWith('\ufeff') ? text.slice(1) : text, place);
      if (!isRecord(record)) throw new InputError('each line of JSON Lines must be one object', place);
      records.push(record);
    }
    yield records;
  }
}

/** Follows strings and nesting through the pieces of one array's text. */
class ItemBoundaries {
  private depth = 0;
  private isInString = false;
  private isEscaped = false;

  /** Where the piece's last comma between two items is, or -1. */
  lastIn(piece: string): number {
    let last = -1;
    for (let index = 0; index < piece.length; index++) {
      const character = piece[index];
      if (this.isEscaped) this.isEscaped = false;
      else if (character === '"') this.isInString = !this.isInString;
      else if (this.isInString) this.isEscaped = character === '\\';
      else if (character === '[' || character === '{') this.depth++;
      else if (character === ']' || character === '}') this.depth--;
      else if (character === ',' && this.depth === 1) last = index;
    }
    return last;
  }
}

/** The items of the array that a JSON file is, in batches. Each batch is parsed as an array of its own. */
export async function* arrayItems(file: DataFile, context: DataContext): AsyncGenerator<unknown[]> {
  const boundaries = new ItemBoundaries();
  const place = { file: file.name, line: 1 };
  let unfinished = '';
  for await (const piece of textOf(file, context)) {
    const comma = boundaries.lastIn(piece);
    if (comma >= 0) {
      const items = `${unfinished}${piece.slice(0, comma)}]`;
      yield parseJsonText(items, place) as unknown[];
      place.line += lineEndsIn(items);
    }
    unfinished = comma < 0 ? unfinished + piece : `[${piece.slice(comma + 1)}`;
    if (unfinished.length > context.limits.rowBytes)
      throw limitExceeded('a row is too long', 'rowBytes', context.limits, place);
  }
  yield parseJsonText(unfinished, place) as unknown[];
}
