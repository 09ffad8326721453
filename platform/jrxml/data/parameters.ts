import type { Dataset } from '../design/report.js';
import { InputError } from '../faults.js';
import { ByteStream, type Value } from '../java/index.js';
import { missingResource, type Resources } from '../resources/resources.js';
import type { DataContext } from './data-source.js';
import { valueConverter } from './plain-rows.js';
import { badValue } from './record-source.js';

/** The parameters that a caller may give though no template declares them. */
const BUILT_IN_CLASSES = new Map([
  ['IS_IGNORE_PAGINATION', 'java.lang.Boolean'],
  ['REPORT_MAX_COUNT', 'java.lang.Integer'],
  ['REPORT_DATA_SOURCE', 'net.sf.jasperreports.engine.JRDataSource'],
  ['REPORT_LOCALE', 'java.util.Locale'],
  ['REPORT_TIME_ZONE', 'java.util.TimeZone'],
  ['JSON_INPUT_STREAM', 'java.io.InputStream'],
  ['XML_INPUT_STREAM', 'java.io.InputStream'],
  ['CSV_INPUT_STREAM', 'java.io.InputStream'],
  ['XLS_INPUT_STREAM', 'java.io.InputStream'],
  ['XLSX_INPUT_STREAM', 'java.io.InputStream'],
]);

const BASE64 = /^(?:data:[^,]{0,100};base64,([^]*)|([A-Za-z\d+/][A-Za-z\d+/=\s]{59,}))$/;

/** Bytes are given as they are, by a resource's name, or in base64. */
async function toBytes(
  name: string,
  raw: string | Uint8Array,
  resources: Resources,
  dataset: Dataset,
): Promise<Uint8Array> {
  if (typeof raw !== 'string') return raw;
  const resource = await resources.find(raw, dataset);
  if (resource) return resource.bytes;
  const [, inUrl, bare] = BASE64.exec(raw) ?? [];
  const encoded = inUrl ?? bare;
  if (encoded === undefined) throw new InputError(`parameter '${name}': ${missingResource(raw)}`);
  return Buffer.from(encoded, 'base64');
}

/** A null parameter is left out, so that it takes its default. One that is not declared is converted by its shape. */
export async function convertParameters(
  given: Readonly<Record<string, unknown>>,
  dataset: Dataset,
  resources: Resources,
  { timeZone }: Pick<DataContext, 'timeZone'>,
): Promise<Map<string, Value>> {
  const values = new Map<string, Value>();
  for (const [name, raw] of Object.entries(given)) {
    const className =
      dataset.parameters.find((parameter) => parameter.name === name)?.className ??
      BUILT_IN_CLASSES.get(name) ??
      'java.lang.Object';
    if (/InputStream$|^byte\[\]$|^\[B$/.test(className) && (typeof raw === 'string' || raw instanceof Uint8Array)) {
      const bytes = await toBytes(name, raw, resources, dataset);
      values.set(name, className.endsWith('InputStream') ? new ByteStream(bytes) : bytes);
      continue;
    }
    try {
      const value = valueConverter(className, timeZone)(raw);
      if (value !== null) values.set(name, value);
    } catch (error) {
      throw badValue(error, `parameter '${name}'`);
    }
  }
  return values;
}
