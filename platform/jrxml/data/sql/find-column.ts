import type { Field } from '../../design/dataset.js';
import { FillError } from '../../faults.js';
import type { Column } from './query-runner.js';

const PROPERTY = 'net.sf.jasperreports.sql.field.column';
const MAX_COLUMNS_LISTED = 30;

/** The position of a field's column: by the field's properties, or else its name, `COLUMN_n` or its description. */
export function findColumn(field: Field, columns: readonly Column[]): number {
  const label = field.properties.get(`${PROPERTY}.name`) ?? field.properties.get(`${PROPERTY}.label`);
  const number = field.properties.get(`${PROPERTY}.index`);

  const named = (name: string | undefined) => {
    const exact = columns.findIndex((column) => column.name === name);
    return exact >= 0 ? exact : columns.findIndex((column) => column.name.toLowerCase() === name?.toLowerCase());
  };
  const numbered = (text: string | undefined) => (columns[Number(text) - 1] ? Number(text) - 1 : -1);

  const candidates =
    (label ?? number) === undefined
      ? [named(field.name), numbered(/^COLUMN_(\d+)$/.exec(field.name)?.[1]), named(field.description)]
      : [label === undefined ? numbered(number) : named(label)];
  const found = candidates.find((index) => index >= 0);
  if (found !== undefined) return found;

  const listed = columns.slice(0, MAX_COLUMNS_LISTED).map(({ name }) => name);
  throw new FillError(
    `the query has no column '${label ?? number ?? field.name}' for the field '${field.name}'; it has ${listed.join(', ')}`,
    field,
  );
}
