import type { Field } from '../design/dataset.js';
import { InputError, LimitError, type Place } from '../faults.js';
import { JavaException, LimitExceeded, type Value } from '../java/index.js';
import { DataSource, type DataContext } from './data-source.js';

/** How the fields of one kind of record (a plain object, a JSON or XML node, a line of a file) are read. */
export interface RecordKind<Row> {
  /** The JasperReports class that a template takes the source for. */
  readonly javaClass: string;
  reader(field: Field, context: DataContext): (record: Row) => Value;
  /** Where in its file the field's value is. */
  placeOf?(record: Row, field: Field): Place;
}

/** Names the value that a conversion refused. */
export function badValue(error: unknown, what: string, place?: Place): unknown {
  if (error instanceof LimitExceeded) return new LimitError(`${what}: ${error.message}`, place);
  return error instanceof JavaException ? new InputError(`${what}: ${error.message}`, place) : error;
}

export abstract class RecordSource<Row> extends DataSource {
  readonly javaClass: string;
  /** Undefined before the first row. */
  current: Row | undefined;
  protected rowNumber = 0;

  constructor(
    readonly kind: RecordKind<Row>,
    readonly file?: string,
  ) {
    super();
    this.javaClass = kind.javaClass;
  }

  fieldReader(field: Field, context: DataContext): () => Value {
    const read = this.kind.reader(field, context);
    return () => {
      try {
        return this.current == null ? null : read(this.current);
      } catch (error) {
        const place = { file: this.file, ...(this.current && this.kind.placeOf?.(this.current, field)) };
        throw badValue(error, `row ${this.rowNumber}, field '${field.name}'`, place);
      }
    };
  }

  moveFirst(): void {
    this.rowNumber = 0;
    this.current = undefined;
  }
}

/** Rows that are all in memory. */
export class ArraySource<Row = unknown> extends RecordSource<Row> {
  constructor(
    readonly records: readonly Row[],
    kind: RecordKind<Row>,
    file?: string,
  ) {
    super(kind, file);
  }

  next(): boolean {
    if (this.rowNumber >= this.records.length) return false;
    this.current = this.records[this.rowNumber++];
    return true;
  }
}

/** Rows that arrive in batches. Only one batch is held, and only fetching the next makes the fill wait. */
export class StreamSource<Row = unknown> extends RecordSource<Row> {
  private batches: AsyncIterator<readonly Row[]> | undefined;
  private batch: readonly Row[] = [];
  private index = 0;

  /** `open` is called again after a rewind. */
  constructor(
    private readonly open: () => AsyncIterator<readonly Row[]>,
    kind: RecordKind<Row>,
    file?: string,
  ) {
    super(kind, file);
  }

  next(): boolean | Promise<boolean> {
    if (this.index >= this.batch.length) return this.nextBatch();
    this.current = this.batch[this.index++];
    this.rowNumber++;
    return true;
  }

  override moveFirst(): void {
    if (this.rowNumber > 0) this.close();
    super.moveFirst();
  }

  override close(): void {
    // The render has its outcome already, and a failure to clean up must not replace it.
    this.batches?.return?.().catch(() => undefined);
    this.batches = undefined;
    this.batch = [];
  }

  private async nextBatch(): Promise<boolean> {
    const batches = (this.batches ??= this.open());
    let result = await batches.next();
    while (!result.done && result.value.length === 0) result = await batches.next();
    if (result.done) return false;
    this.batch = result.value;
    this.index = 0;
    return this.next();
  }
}
