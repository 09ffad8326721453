import type { FieldType } from '../../http/index.js';
import { fieldsOf, type Shape } from '../../http/shapes/field.js';
import { valueKindOf, type ValueKind } from '../../tables/value-kind.js';

type FieldName<Row> = keyof Row & string;

/** A list, declared once for its answer, filters, sorting, export and OpenAPI entry. */
export interface ListDefinition<Row extends object = object> {
  /** Names the exported file, such as `items`. */
  readonly name: string;
  /** A row. Each field is the column of its name in snake case, unless `sql` has it. */
  readonly shape: Shape<Row>;
  /** A table, or a subquery in brackets. Other SQL calls it `record`. */
  readonly table: string;
  /** At most one row for each record, such as `LEFT JOIN catalog__tax_rate rate ON rate.code = record.tax_rate_code`. */
  readonly joins?: string;
  /** Expressions for the fields that are no plain columns. Lists and objects are `json`. */
  readonly sql?: Readonly<Partial<Record<FieldName<Row>, string>>>;
  /** Where `?search=` looks. */
  readonly search?: readonly FieldName<Row>[];
  /** For a long list: a stored column with those fields in lower case and spaces between, which an index can serve. */
  readonly searchColumn?: string;
  /**
   * The SQL function by which that column has a GIN index, with the collation "C". It gives the keys of a text, which
   * include those of every part of it.
   */
  readonly searchKeys?: string;
  /** The order without `?sort=`, in its spelling: `code`, or `-date,-number`. It must leave no ties. */
  readonly order: string;
  /** The entity whose custom fields are in the `ext` field, if there is one. */
  readonly entity?: string;
}

/** What a handler adds to a list: values for `$1`, `$2` in the definition's SQL, and a condition of its own. */
export interface ListScope {
  readonly where?: string;
  readonly params?: readonly unknown[];
}

export interface Column {
  readonly name: string;
  readonly type: FieldType;
  readonly kind: ValueKind;
  readonly sql: string;
}

export function columnsOf<Row extends object>({ shape, sql }: Pick<ListDefinition<Row>, 'shape' | 'sql'>): Column[] {
  return [...fieldsOf(shape)].map(([name, { type }]) => ({
    name,
    type,
    kind: valueKindOf(type),
    sql: sql?.[name as FieldName<Row>] ?? `record."${columnName(name)}"`,
  }));
}

export function columnName(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

/** What follows `SELECT` to give rows as the API sends them. */
export function answerColumns<Row extends object>(list: ListDefinition<Row>): string {
  const expressionOf = ({ sql, type }: Column) =>
    type.schema.type === 'number' || type.schema.type === 'integer' ? `(${sql})::float8` : sql;
  return columnsOf(list)
    .map((column) => `${expressionOf(column)} AS "${column.name}"`)
    .join(', ');
}

export function sourceOf({ table, joins = '' }: Pick<ListDefinition, 'table' | 'joins'>): string {
  return `${table} record ${joins}`;
}
