import type { Shape } from '../../http/shapes/field.js';

type ByField<Row, Value> = Readonly<Partial<Record<keyof Row & string, Value>>>;

/** What one kind of file holds. */
export interface ImportDefinition<Row extends object = object> {
  /** A row. Each field is a column, which the file must have if the field is required. */
  readonly shape: Shape<Row>;
  /** Other names that people give a column. Letter case, spaces, accents and punctuation never count. */
  readonly headers?: ByField<Row, readonly string[]>;
  /** By field and value, the other words that people write for that value. */
  readonly words?: ByField<Row, Readonly<Record<string, readonly string[]>>>;
  /** The entity whose custom fields may have columns. They are gathered in the row's `ext`. */
  readonly entity?: string;
  /** No two rows may agree in all of these fields, in any letter case. */
  readonly key?: readonly (keyof Row & string)[];
}

export interface ImportCounts {
  readonly created: number;
  readonly updated: number;
  readonly unchanged: number;
}
