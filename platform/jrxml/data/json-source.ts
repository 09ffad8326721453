import { BigDecimal } from '../java/index.js';
import { compileJsonPath } from './json-path.js';
import { isRecord, valueConverter } from './plain-rows.js';
import { ArraySource, type RecordKind } from './record-source.js';
import { Spellings } from './spellings.js';
import { queryConverter, type SourceFormats } from './text-values.js';

export const JSON_SOURCE_CLASS = 'net.sf.jasperreports.engine.data.JsonDataSource';

/** JasperReports holds a JSON fraction as a double, which prints 2.50 as 2.5 and 2.00 as 2.0. */
const LEAST_SCALE = 1;

function jsonText(node: unknown): string {
  return JSON.stringify(node, (_, value: unknown) => (value instanceof BigDecimal ? value.toNumber() : value));
}

function jsonKind(formats: SourceFormats): RecordKind<unknown> {
  return {
    javaClass: JSON_SOURCE_CLASS,
    reader(field, context) {
      const path =
        field.properties.get('net.sf.jasperreports.json.field.expression') ?? field.description ?? field.name;
      let read: ((node: unknown) => unknown) | undefined;
      const convert = queryConverter(field, formats, new Spellings(context.statedLocale, '.'), context, LEAST_SCALE);
      const convertTree = field.className.endsWith('String')
        ? jsonText
        : valueConverter(field.className, context.timeZone);
      return (record) => {
        const node = (read ??= compileJsonPath(path))(record);
        if (Array.isArray(node) || isRecord(node)) return convertTree(node);
        return convert(node instanceof BigDecimal ? node.stripZerosDownTo(LEAST_SCALE) : node);
      };
    },
  };
}

/** The items of the array that a path selects, or the one node. */
export class JsonSource extends ArraySource {
  constructor(
    root: unknown,
    path: string,
    readonly formats: SourceFormats = {},
    file?: string,
  ) {
    const selected = compileJsonPath(path.trim())(root);
    super(Array.isArray(selected) ? selected : selected == null ? [] : [selected], jsonKind(formats), file);
  }
}
