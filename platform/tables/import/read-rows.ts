import { setImmediate as breathe } from 'node:timers/promises';
import { message, ValidationError, type FieldProblem, type Message } from '../../../api/v1/index.js';
import { readBody } from '../../http/shapes/read-shape.js';
import { hasSplitNumber } from '../../jrxml/data/table/split-number.js';
import type { TableRow } from '../../jrxml/data/table/table.js';
import type { ImportDefinition } from './import-definition.js';
import type { ImportOptions } from './import-route.js';
import type { BoundColumn } from './match-columns.js';
import { CellReader } from './read-cells.js';
import type { ImportedTable } from './read-table.js';

/** Between which other requests get their turn. */
const ROWS_AT_A_TIME = 200;

export interface RowProblem {
  readonly row: number;
  /** Empty for a fault of the whole row. */
  readonly field: string;
  readonly problem: Message | string;
}

export interface ReadRow<Row> {
  readonly number: number;
  readonly values: Row;
}

export function rowProblem(row: number, { field, translatable, message: text }: FieldProblem): RowProblem {
  return { row, field, problem: translatable ?? text };
}

/** Checks each row as a request's body would be. */
export class RowReader<Row extends object> {
  readonly sound: ReadRow<Row>[] = [];
  readonly problems: RowProblem[] = [];
  private readonly cells: CellReader;
  private readonly rowsByKey = new Map<string, number>();
  private readonly lastHeader: number;
  private readonly numberColumns: readonly number[];

  constructor(
    private readonly definition: ImportDefinition<Row>,
    private readonly table: ImportedTable,
    private readonly columns: readonly BoundColumn[],
    options: ImportOptions,
  ) {
    this.cells = new CellReader(table, columns, options);
    this.lastHeader = Math.max(...table.header.cells.keys());
    this.numberColumns = columns.filter(({ field }) => field.kind === 'number').map(({ index }) => index);
  }

  async readAll(): Promise<void> {
    await inTurns(this.table.rows, (row) => this.cells.observe(row));
    await inTurns(this.table.rows, (row) => this.read(row));
  }

  private read(row: TableRow): void {
    if (this.isShifted(row)) {
      this.problems.push({ row: row.number, field: '', problem: message('tables.row.too-many-cells') });
      return;
    }
    const problems: RowProblem[] = [];
    const values = this.check(row.number, this.bodyOf(row, problems), problems);
    if (values) problems.push(...this.findDuplicate(row.number, values));
    if (values && problems.length === 0) this.sound.push({ number: row.number, values });
    this.problems.push(...problems);
  }

  private isShifted(row: TableRow): boolean {
    return (
      [...row.cells.keys()].some((index) => index > this.lastHeader) ||
      hasSplitNumber(row, this.table, this.numberColumns)
    );
  }

  private bodyOf(row: TableRow, problems: RowProblem[]): Record<string, unknown> {
    const body: Record<string, unknown> = {};
    const ext: Record<string, unknown> = {};
    // A line that stops short says nothing about the rest, where an empty cell would clear a value.
    for (const column of this.columns.filter(({ index }) => index < (row.width ?? Infinity))) {
      const { name, empty } = column.field;
      const cell = row.cells.get(column.index);
      const reading = cell ? this.cells.read(cell, column) : { value: empty };
      if (reading.problem) problems.push({ row: row.number, field: name, problem: reading.problem });
      else if (name.startsWith('ext.')) ext[name.slice('ext.'.length)] = reading.value;
      else body[name] = reading.value;
    }
    return this.definition.entity ? { ...body, ext } : body;
  }

  private check(row: number, body: object, problems: RowProblem[]): Row | undefined {
    try {
      return readBody(this.definition.shape, body);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      const unread = new Set(problems.map(({ field }) => field));
      problems.push(
        ...error.errors.filter(({ field }) => !unread.has(field)).map((problem) => rowProblem(row, problem)),
      );
      return undefined;
    }
  }

  private findDuplicate(row: number, values: Row): RowProblem[] {
    const { key: fields = [] } = this.definition;
    const [field] = fields;
    if (field === undefined) return [];
    const key = JSON.stringify(fields.map((name) => values[name])).toLowerCase();
    const first = this.rowsByKey.get(key);
    if (first !== undefined) return [{ row, field, problem: message('tables.row.duplicate', { first }) }];
    this.rowsByKey.set(key, row);
    return [];
  }
}

async function inTurns(rows: readonly TableRow[], visit: (row: TableRow) => void): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_AT_A_TIME) {
    rows.slice(start, start + ROWS_AT_A_TIME).forEach(visit);
    await breathe();
  }
}
