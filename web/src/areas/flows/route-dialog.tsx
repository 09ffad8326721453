import { useState, type ReactNode } from 'react';
import { ApiError } from '../../api/api-error.js';
import { request, type Row } from '../../api/client.js';
import { refreshRecords } from '../../api/query-client.js';
import { patchOf, withoutDescriptions } from '../../generic/record-schemas.js';
import { messageAmong } from '../../i18n/labels.js';
import { bodyOf, changesBetween } from '../../kit/form/form-data.js';
import { FormDialog } from '../../kit/form/form-dialog.js';
import { useWithCustomFields } from '../../metadata/custom-fields.js';
import { useBodySchema } from '../../metadata/operations.js';
import { mapProperties, pickFields, type Schema } from '../../metadata/schema.js';

export interface Versioned {
  readonly id: string;
  readonly version?: number;
}

/** What a dialog asks for, and how. */
export interface Asking {
  /** Of the route's body. `ext` stands for the custom fields. */
  readonly fields?: readonly string[];
  /** Those that the route can do without, but not here. */
  readonly required?: readonly string[];
  /** By field, what its picker is narrowed to. */
  readonly offers?: Readonly<Record<string, Schema['x-filter']>>;
  readonly initial?: Row;
  /** Sent as well, and not shown. */
  readonly fixed?: Row;
  readonly intro?: ReactNode;
  readonly tone?: 'danger';
  readonly size?: string | number;
  readonly children?: (data: Row) => ReactNode;
  /** Makes the last changes to the body, or refuses it by throwing. */
  readonly prepare?: (body: Row) => Row;
  readonly onSuccess?: (result: Row) => void;
}

interface RouteDialogProps extends Asking {
  /** A `PATCH` sends only what differs from `initial`. */
  readonly method?: 'POST' | 'PATCH';
  /** As OpenAPI spells it: `/orders/sales-orders/{id}/ship`. */
  readonly route: string;
  readonly record?: Versioned;
  /** Whose custom fields, labels and `hint.<entity>.<field>` messages apply. */
  readonly entity: string;
  readonly title: string;
  readonly action?: string;
  readonly done?: string;
  readonly onClose: () => void;
}

/** A dialog for one route, drawn from the schema of its body. */
export function RouteDialog(props: RouteDialogProps) {
  const { method = 'POST', route, record, entity, fields = [], fixed, prepare, ...dialog } = props;
  const asked = forUsers(pickFields(withoutDescriptions(useBodySchema(method, route)), fields), props);
  const schema = useWithCustomFields(asked, fields.includes('ext') ? entity : undefined);
  const [initial] = useState(props.initial ?? {});

  async function send(data: Row) {
    const given = method === 'PATCH' ? patchOf(schema, changesBetween(initial, data)) : (bodyOf(schema, data) as Row);
    const body = { ...fixed, ...given, version: record?.version };
    try {
      return await request(method, route.replace('{id}', record?.id ?? ''), { body: prepare?.(body) ?? body });
    } catch (error) {
      // Somebody else may have moved the record on. The next try is then made on what they left.
      if (error instanceof ApiError && error.status === 409) void refreshRecords();
      throw error;
    }
  }
  const size = dialog.size ?? (fields.length === 0 ? 'md' : undefined);
  return <FormDialog {...dialog} {...{ schema, size }} scope={entity} onSubmit={send} />;
}

function forUsers(schema: Schema, { entity, required = [], offers }: RouteDialogProps): Schema {
  const properties = mapProperties(schema.properties, (field, name) => ({
    ...field,
    description: messageAmong(`hint.${entity}.${name}`, `hint.${name}`),
    'x-filter': offers?.[name],
  }));
  return { ...schema, properties, required: [...(schema.required ?? []), ...required] };
}
