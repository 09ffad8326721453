import { useState } from 'react';
import type { Row } from '../../../api/client.js';
import { entityLabel } from '../../../i18n/labels.js';
import { gridOf } from '../../../kit/form/default-layout.js';
import { isSame, withDefaults } from '../../../kit/form/form-data.js';
import type { Schema } from '../../../metadata/schema.js';
import { useReportForm, type ReportForm } from './use-report-form.js';

/** What the server needs to run a report. */
export interface Order {
  readonly path: string;
  readonly recordId?: string;
  readonly parameters: Row;
}

export const recordSchema = (entity: string): Schema => ({
  type: 'string',
  title: entityLabel({ name: entity }),
  'x-references': entity,
});

interface OrderOptions {
  /** The record that it is for. Without one, a bound report asks for its record. */
  readonly fixedRecordId?: string;
  /** Stands until the user changes something. */
  readonly suggested?: Row;
}

/** The values that a user is choosing for a report. */
export function useOrder(path: string | undefined, { fixedRecordId, suggested = {} }: OrderOptions = {}) {
  const [typed = suggested, setTyped] = useState<Row>();
  const { recordId: chosenRecordId, ...parameters } = typed;
  const recordId = fixedRecordId ?? (chosenRecordId as string | undefined);
  const form = useReportForm(path, recordId, parameters);
  const schema = form.data ? schemaOf(form.data, fixedRecordId) : {};
  const names = Object.keys(schema.properties ?? {});
  const defaults = withDefaults(schema, {});
  const data = { ...defaults, ...typed };

  // A default is left to the server, which knows it as "today" and not as one day.
  function onChange(next: Row) {
    const isSet = (name: string) =>
      !isSame(next[name], defaults[name]) || schema.properties?.[name]?.type === 'boolean';
    setTyped(Object.fromEntries(names.filter(isSet).map((name) => [name, next[name]])));
  }
  const unticked = Object.entries(defaults).filter(([name]) => schema.properties?.[name]?.default === undefined);
  return {
    form,
    order: {
      path: path ?? '',
      recordId,
      parameters: { ...Object.fromEntries(unticked), ...parameters },
    } satisfies Order,
    hasFields: names.length > 0,
    isComplete: form.data !== undefined && (schema.required ?? []).every((name) => !isSame(data[name], undefined)),
    /** For `SchemaForm`. */
    fields: { schema, uiSchema: gridOf(names), data, onChange },
  };
}

function schemaOf({ schema, entity }: ReportForm, fixedRecordId: string | undefined): Schema {
  if (!entity || fixedRecordId !== undefined) return schema;
  return {
    ...schema,
    properties: { recordId: recordSchema(entity), ...schema.properties },
    required: ['recordId', ...(schema.required ?? [])],
  };
}
