import type { Field } from '../design/dataset.js';
import { InputError, type Faults } from '../faults.js';
import type { Table, TableRow } from './table/table.js';
import { headerSpelling } from './table/tidy-text.js';

/** What a `csv` or `xlsx` query says of its table, which need not have a header. */
export interface TableQuery {
  readonly columnNames?: readonly string[];
  /** Where each of `columnNames` is, if they are not side by side from the first column on. */
  readonly columnIndexes?: readonly number[];
  readonly hasHeader?: boolean;
}

export interface Layout {
  readonly header: TableRow | undefined;
  /** By the field's name. A field that has no column is left out. */
  readonly columns: ReadonlyMap<string, number>;
}

type Names = readonly (readonly [index: number, name: string])[];

function propertyOf({ properties }: Field, name: 'name' | 'index'): string | undefined {
  return ['csv', 'xls', 'xlsx']
    .map((format) => properties.get(`net.sf.jasperreports.${format}.field.column.${name}`))
    .find((value) => value !== undefined);
}

/** What a field's column may be called, the better name first. */
export function columnNamesOf(field: Field): string[] {
  return [propertyOf(field, 'name') ?? field.name, ...(field.description ? [field.description] : [])];
}

export function layoutOf(
  table: Table,
  fields: readonly Field[],
  query: TableQuery | undefined,
  file: string,
  faults: Faults,
): Layout {
  const wanted = fields.map((field) => columnNamesOf(field)[0] ?? '');
  const header = !query || hasHeader(table, query, fields.length) ? table.header : undefined;
  const written: Names = [...(header?.cells ?? [])].map(([index, { text }]) => [index, text]);
  const isByName = fields.length === 0 || fields.some((field) => statedIndex(field) === undefined);
  if (header && table.knownColumns === 0 && !query && isByName) {
    const found = written
      .map(([, name]) => name)
      .join(', ')
      .slice(0, 200);
    throw new InputError(`no header row names any of the fields ${wanted.join(', ')}; the first row is: ${found}`, {
      file,
    });
  }
  const given = query?.columnNames ?? (header ? undefined : wanted);
  const names: Names = given?.map((name, place) => [query?.columnIndexes?.[place] ?? place, name]) ?? written;
  const columns = new Map<string, number>();
  for (const [place, field] of fields.entries()) {
    const index = columnOf(field, names, file);
    if (index !== undefined) columns.set(field.name, index);
    else faults.warn('data', `no column is named '${wanted[place]}', so the field is null`, { file });
  }
  return { header, columns };
}

/** Where the template does not say, a row is the header if it names all fields, or two that nothing else places. */
function hasHeader(
  { knownColumns }: Table,
  { hasHeader: stated, columnNames }: TableQuery,
  fieldCount: number,
): boolean {
  return stated ?? (fieldCount > 0 && knownColumns >= (columnNames ? fieldCount : Math.min(2, fieldCount)));
}

function statedIndex(field: Field): number | undefined {
  const stated = propertyOf(field, 'index') ?? /^COLUMN_(\d+)$/.exec(field.name)?.[1];
  return stated === undefined ? undefined : Number(stated);
}

function columnOf(field: Field, names: Names, file: string): number | undefined {
  if (statedIndex(field) !== undefined) return statedIndex(field);
  for (const wanted of columnNamesOf(field)) {
    const exact = names.filter(([, name]) => name === wanted);
    const [column, duplicate] =
      exact.length > 0 ? exact : names.filter(([, name]) => headerSpelling(name) === headerSpelling(wanted));
    if (duplicate) throw new InputError(`two columns are named '${wanted}'; rename or remove one`, { file });
    if (column) return column[0];
  }
  return undefined;
}
