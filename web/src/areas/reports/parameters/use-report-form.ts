import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { request, type Row, type Schemas } from '../../../api/client.js';
import { mapProperties, type Schema } from '../../../metadata/schema.js';

export type ReportForm = Omit<Schemas['ReportForm'], 'schema'> & { readonly schema: Schema };

const SETTLING_MS = 300;

/** A report's parameters. Their choices may depend on the values so far, so it is read again as those change. */
export function useReportForm(path: string | undefined, recordId: string | undefined, parameters: Row) {
  const [given] = useDebouncedValue(JSON.stringify(parameters), SETTLING_MS);
  return useQuery({
    queryKey: ['report-form', path, recordId, given],
    enabled: path !== undefined,
    placeholderData: (earlier) => (earlier?.path === path ? earlier : undefined),
    async queryFn(): Promise<ReportForm> {
      const body = { path, recordId, parameters: JSON.parse(given) as Row };
      const form = await request<ReportForm>('POST', '/reports/form', { body });
      return { ...form, schema: { ...form.schema, properties: mapProperties(form.schema.properties, forTyping) } };
    },
  });
}

/** A text takes one line, however long it may be, and the server reads a list's numbers from texts. */
function forTyping({ maxLength, items, ...schema }: Schema): Schema {
  const noChoices = 'not' in (items ?? schema) && { enum: [] };
  return items ? { ...schema, items: { ...items, ...noChoices, type: 'string' } } : { ...schema, ...noChoices };
}
