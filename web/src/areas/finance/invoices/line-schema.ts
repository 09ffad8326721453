import { withoutDescriptions } from '../../../generic/record-schemas.js';
import { useBodySchema } from '../../../metadata/operations.js';
import { pickFields, type Schema } from '../../../metadata/schema.js';
import { INVOICES } from './invoice.js';

/** The body of a new document, with these of its fields and of its lines' fields. */
export function useInvoiceSchema(fields: readonly string[], lineFields: readonly string[]): Schema {
  const schema = pickFields(withoutDescriptions(useBodySchema('POST', INVOICES)), [...fields, 'lines']);
  const lines = schema.properties?.lines;
  const line = pickFields(lines?.items ?? {}, lineFields);
  // With its greatest length it would be drawn as a box of several lines.
  const items = { ...line, properties: { ...line.properties, description: { type: 'string' } } };
  return { ...schema, properties: { ...schema.properties, lines: { ...lines, items } } };
}
