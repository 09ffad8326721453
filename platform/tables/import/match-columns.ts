import { message, ValidationError, type Message } from '../../../api/v1/index.js';
import { invalidFields } from '../../http/index.js';
import { headerSpelling } from '../../jrxml/data/table/tidy-text.js';
import { columnLetters } from '../../jrxml/export/sheet/cell-reference.js';
import type { ImportField } from './import-fields.js';
import type { ImportOptions } from './import-route.js';
import type { ImportedTable } from './read-table.js';

const MAX_HEADER_LENGTH = 200;
/** An export has these, and an import has no use for them. */
const BOOKKEEPING = ['id', 'version', 'createdAt', 'updatedAt'];

export interface FileColumn {
  readonly index: number;
  /** Its letter, if it has no header. */
  readonly header: string;
  /** Null if the column is skipped. */
  readonly field: ImportField | null;
}

export type BoundColumn = FileColumn & { readonly field: ImportField };

/** Tells which field each header means. */
export class ColumnMatcher {
  private readonly byHeader = new Map<string, ImportField | null>();

  constructor(
    private readonly fields: readonly ImportField[],
    private readonly options: ImportOptions,
  ) {
    // Later ones win: a field's own name beats any nickname, and the caller's word beats all.
    for (const name of BOOKKEEPING) this.byHeader.set(headerSpelling(name), null);
    for (const field of fields.toReversed())
      for (const header of field.headers) this.byHeader.set(headerSpelling(header), field);
    for (const field of fields) this.byHeader.set(headerSpelling(field.name), field);
    for (const choice of options.column ?? []) this.choose(choice);
  }

  readonly isKnown = (header: string): boolean => Boolean(this.fieldFor(header));

  /** @throws ValidationError for a column that is doubled, missing, or unknown but likely to matter. */
  match({ header, rows }: ImportedTable): { columns: FileColumn[]; warnings: Message[] } {
    const lastHeader = Math.max(...header.cells.keys());
    const filled = new Set(rows.flatMap(({ cells }) => [...cells.keys()]));
    const used = new Set([...header.cells.keys(), ...filled]);
    // Cells past the last header are their rows' faults.
    const columns = [...used]
      .filter((index) => index <= lastHeader)
      .sort((one, other) => one - other)
      .map((index) => {
        const text = header.cells.get(index)?.text ?? columnLetters(index);
        return { index, header: text.slice(0, MAX_HEADER_LENGTH), field: this.fieldFor(text) };
      });
    this.refuseMissing(columns, header.number);
    const matched = columns.map((column) => ({ ...column, field: column.field ?? null }));
    refuseDoubled(matched);
    const unknown = columns
      .filter(({ field, index }) => field === undefined && filled.has(index))
      .map((column) => column.header);
    this.refuseUnknown(unknown, matched);
    return {
      columns: matched,
      warnings: unknown.length > 0 ? [message('tables.columns.skipped', { headers: unknown })] : [],
    };
  }

  /** A column of remarks may be skipped, but "Net price" must not be lost while the price has no column. */
  private refuseUnknown(unknown: readonly string[], columns: readonly FileColumn[]): void {
    const { unknownColumns } = this.options;
    if (unknownColumns === 'ignore') return;
    const unused = [...this.byHeader].filter(([, field]) => field && !columns.some((column) => column.field === field));
    const mayBeMeant = (header: string) =>
      /^ext\./i.test(header) || unused.some(([known]) => resembles(headerSpelling(header), known));
    const headers = unknownColumns === 'refuse' ? unknown : unknown.filter(mayBeMeant);
    if (headers.length === 0) return;
    throw new ValidationError(message('tables.columns.unknown', { headers, first: headers[0], fields: this.names }));
  }

  private get names(): string[] {
    return this.fields.map(({ name }) => name);
  }

  private fieldFor(header: string): ImportField | null | undefined {
    return header.length > MAX_HEADER_LENGTH ? undefined : this.byHeader.get(headerSpelling(header));
  }

  private choose(choice: string): void {
    const colon = choice.lastIndexOf(':');
    const name = choice.slice(colon + 1);
    const field = name === '' ? null : this.fields.find((candidate) => candidate.name === name);
    if (colon < 1 || field === undefined) {
      throw invalidFields([{ field: 'column', message: message('tables.columns.bad-choice', { fields: this.names }) }]);
    }
    this.byHeader.set(headerSpelling(choice.slice(0, colon)), field);
  }

  private refuseMissing(columns: readonly Partial<FileColumn>[], row: number): void {
    const missing = this.fields.find((field) => field.isRequired && !columns.some((column) => column.field === field));
    if (!missing) return;
    throw new ValidationError(
      message('tables.columns.missing', { field: missing.name, row, headers: columns.map(({ header }) => header) }),
    );
  }
}

/** Whether a loose spelling has the known word in it, or is that word with a slip of the finger. */
function resembles(written: string, known: string): boolean {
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

function refuseDoubled(columns: readonly FileColumn[]): void {
  for (const { field } of columns) {
    const headers = columns.filter((column) => field && column.field === field).map(({ header }) => header);
    if (headers.length > 1)
      throw new ValidationError(
        message('tables.columns.doubled', { field: field?.name, headers, last: headers.at(-1) }),
      );
  }
}
