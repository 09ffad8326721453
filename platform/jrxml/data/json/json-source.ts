import type { Field } from '../../design/dataset.js';
import { BigDecimal, type Value } from '../../java/index.js';
import type { DataContext } from '../data-source.js';
import { isRecord } from '../plain-rows.js';
import { ArraySource, type RecordKind } from '../record-source.js';
import { SpelledValues, type SourceFormats } from '../spelled-values.js';
import { compileJsonPath } from './json-path.js';

export const JSON_SOURCE_CLASS = 'net.sf.jasperreports.engine.data.JsonDataSource';

/** JasperReports holds a JSON fraction as a double, which prints 2.50 as 2.5 and 2.00 as 2.0. */
const LEAST_SCALE = 1;

/** How the fields of one JSON query language find their values in a row. */
export interface JsonLanguage<Row> {
  readonly javaClass: string;
  /** The field's property that holds its expression. */
  readonly property: string;
  compile(expression: string, field: Field): (row: Row) => unknown;
  /** What a text field shows of an array or object. */
  treeText(tree: unknown): string;
}

export function jsonKind<Row>(
  language: JsonLanguage<Row>,
  rows: readonly Row[],
  formats: SourceFormats,
): RecordKind<Row> {
  const values = new SpelledValues({ formats, rows, leastScale: LEAST_SCALE });
  return {
    javaClass: language.javaClass,
    reader(field: Field, context: DataContext): (row: Row) => Value {
      const expression = field.properties.get(language.property) ?? field.description ?? field.name;
      const isText = field.className.endsWith('String');
      let find: ((row: Row) => unknown) | undefined;
      const rawOf = (row: Row) => {
        const node = (find ??= language.compile(expression, field))(row);
        if (isText && (Array.isArray(node) || isRecord(node))) return language.treeText(node);
        return node instanceof BigDecimal ? node.stripZerosDownTo(LEAST_SCALE) : node;
      };
      return values.reader(field, rawOf, context);
    },
  };
}

const JSON_PATHS: JsonLanguage<unknown> = {
  javaClass: JSON_SOURCE_CLASS,
  property: 'net.sf.jasperreports.json.field.expression',
  compile: compileJsonPath,
  treeText: (tree) =>
    JSON.stringify(tree, (_, value: unknown) => (value instanceof BigDecimal ? value.toNumber() : value)),
};

/** The items of the array that a path selects, or the one node. */
export class JsonSource extends ArraySource {
  constructor(
    root: unknown,
    path: string,
    readonly formats: SourceFormats = {},
    file?: string,
  ) {
    const selected = compileJsonPath(path.trim())(root);
    const rows: unknown[] = Array.isArray(selected) ? selected : selected == null ? [] : [selected];
    super(rows, jsonKind(JSON_PATHS, rows, formats), file);
  }
}
