import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { layoutOf, storedSchema, writableSchema } from '../../../generic/record-schemas.js';
import { useResource } from '../../../generic/resource.js';
import { entityLabel } from '../../../i18n/labels.js';
import type { Entity } from '../../../metadata/entities.js';
import type { Schema } from '../../../metadata/schema.js';
import { scopesOf, sourcesOf, type Design } from './design/design.js';
import type { Element } from './design/layout-tree.js';
import { useDesign } from './design/use-design.js';
import { Designer } from './designer/designer.js';
import { useStoredForms } from './stored-forms.js';

/** Lays out an entity's records, starting from what its screens show now. */
export function RecordDesigner({ entity, stored }: { entity: Entity; stored?: Design }) {
  const { t } = useTranslation();
  const shipped = useStoredForms().find(({ id }) => id === entity.form);
  const [base] = useState<Design>({
    schema: shipped?.schema ?? entity.schema ?? { type: 'object' },
    uiSchema: shipped?.uiSchema,
  });
  const state = useDesign({ ...(stored ?? base), entity: entity.name });
  const resource = useResource(entity.path ?? '', state.design);
  const { operation } = resource;
  const creation = operation('POST')?.body;
  const change = (operation('PATCH', '/{id}') ?? operation('PATCH'))?.body;
  const body: Schema = (creation ?? change)?.properties
    ? { properties: { ...change?.properties, ...creation?.properties }, required: creation?.required }
    : {};
  const schema = storedSchema(resource, writableSchema(resource, body));
  const unchanged = useResource(entity.path ?? '', base);

  /** The server wants each control's field in the form's schema. It is only named there: its type stays the API's. */
  function complete(design: Design): Design {
    const placed = design.uiSchema ? scopesOf(design.uiSchema) : [];
    const own = sourcesOf(schema).filter(({ scope, isCustom }) => !isCustom && placed.includes(scope));
    const named = Object.fromEntries(own.map(({ key }) => [key, {}]));
    return { ...design, schema: { ...design.schema, properties: { ...named, ...design.schema.properties } } };
  }
  return (
    <Designer
      {...{ state, schema, complete }}
      id={entity.name}
      scope={entity.name}
      purpose="record"
      isStored={stored !== undefined}
      title={entityLabel(entity)}
      description={t('designer.record.hint')}
      demanded={storedSchema(unchanged, writableSchema(unchanged, body))}
      appended={(layoutOf(resource) as Element | undefined)?.elements?.slice(1)}
    />
  );
}
