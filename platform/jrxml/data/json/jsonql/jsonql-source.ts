import { ArraySource } from '../../record-source.js';
import type { SourceFormats } from '../../spelled-values.js';
import { jsonKind, type JsonLanguage } from '../json-source.js';
import { evaluate, itemsOf } from './evaluate-jsonql.js';
import { JsonNode } from './json-node.js';
import { parseJsonql } from './parse-jsonql.js';

export const JSONQL_SOURCE_CLASS = 'net.sf.jasperreports.engine.data.JsonQLDataSource';

const HOLDS_MANY = /(List|Collection|Set|DataSource|\[\])$/;

const JSONQL: JsonLanguage<JsonNode> = {
  javaClass: JSONQL_SOURCE_CLASS,
  property: 'net.sf.jasperreports.jsonql.field.expression',
  compile(expression, { className }) {
    const path = parseJsonql(expression);
    if (HOLDS_MANY.test(className)) return (row) => itemsOf(evaluate(path, row)).map(({ value }) => value);
    return (row) => evaluate(path, row)[0]?.value;
  },
  treeText: () => '',
};

export function rootNode(document: unknown): JsonNode {
  return new JsonNode(document, undefined);
}

/** The nodes that a JSONQL expression selects from `start`. */
export class JsonqlSource extends ArraySource<JsonNode> {
  constructor(
    start: JsonNode,
    expression: string,
    readonly formats: SourceFormats = {},
    file?: string,
  ) {
    const rows = itemsOf(evaluate(parseJsonql(expression), start));
    super(rows, jsonKind(JSONQL, rows, formats), file);
  }
}
