import i18next from 'i18next';
import type { Row } from '../../api/client.js';
import { bodyOf, withDefaults } from '../../kit/form/form-data.js';
import { plainSchema, type Schema } from '../../metadata/schema.js';

export interface StoredForm {
  readonly id: string;
  readonly schema: Schema;
  readonly uiSchema?: object;
}

/** How a user gives variables: in a stored form, or for want of one as JSON. */
export function variablesForm(form: StoredForm | undefined, known: Row = {}) {
  if (form) {
    const schema = plainSchema(form.schema);
    const variablesOf = (data: Row) => bodyOf(schema, data) as Row;
    return {
      schema,
      uiSchema: form.uiSchema,
      scope: form.id,
      initial: withDefaults(schema, variablesOf(known)),
      variablesOf,
    };
  }
  const variables = {
    type: 'object',
    title: i18next.t('workflows.variables.json'),
    description: i18next.t('workflows.variables.hint', { example: '{"approved": true}' }),
  };
  return {
    schema: { type: 'object', properties: { variables } },
    initial: {},
    variablesOf: (data: Row) => data.variables as Row | undefined,
  };
}
