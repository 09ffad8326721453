import {
  isControl,
  rankWith,
  uiTypeIs,
  type JsonSchema,
  type Tester,
  type UISchemaElement,
  Resolve,
} from '@jsonforms/core';
import {
  JsonFormsDispatch,
  JsonFormsStateProvider,
  useJsonForms,
  withJsonFormsControlProps,
  withJsonFormsLabelProps,
  withJsonFormsLayoutProps,
} from '@jsonforms/react';
import { Validator } from '@cfworker/json-schema';
import { useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Row } from '../../api/client.js';
import { plainSchema, type Schema } from '../../metadata/schema.js';
import { Control } from './control.js';
import { defaultLayout } from './default-layout.js';
import { FormContext } from './form-context.js';
import classes from './form.module.css';
import { Layout, ObjectControl, Remark } from './layouts.js';
import { LinesControl } from './lines-control.js';
import { Refusal, useReasons } from './refusal.js';
import { TabsLayout } from './tabs.js';
import { translateLayout } from './translate-layout.js';

export interface SchemaFormProps {
  readonly schema: Schema;
  /** A JSON Forms layout. Without one, the fields fill a grid. */
  readonly uiSchema?: object;
  readonly data: Row;
  readonly onChange: (data: Row) => void;
  /** The refusal of the last save. Its reasons are shown at their fields. */
  readonly error?: unknown;
  /** The entity or form whose `field.<scope>.<name>` messages label the fields. */
  readonly scope?: string;
  readonly readOnly?: boolean;
}

const controlWhose =
  (test: (schema: Schema) => unknown): Tester =>
  (element, schema, { rootSchema }) =>
    isControl(element) && Boolean(test((Resolve.schema(schema, element.scope, rootSchema) ?? {}) as Schema));
const pointsAtNothing: Tester = (element, schema, { rootSchema }) =>
  isControl(element) && !Resolve.schema(schema, element.scope, rootSchema);

const RENDERERS = [
  { tester: rankWith(1, (element) => !isControl(element)), renderer: withJsonFormsLayoutProps(Layout) },
  { tester: rankWith(2, uiTypeIs('Label')), renderer: withJsonFormsLabelProps(Remark) },
  { tester: rankWith(2, uiTypeIs('Categorization')), renderer: withJsonFormsLayoutProps(TabsLayout) },
  { tester: rankWith(1, isControl), renderer: withJsonFormsControlProps(Control) },
  {
    tester: rankWith(
      2,
      controlWhose(({ properties }) => properties),
    ),
    renderer: withJsonFormsControlProps(ObjectControl),
  },
  {
    tester: rankWith(
      2,
      controlWhose(({ items }) => items?.properties),
    ),
    renderer: withJsonFormsControlProps(LinesControl),
  },
  { tester: rankWith(3, pointsAtNothing), renderer: () => null },
];

/**
 * Ajv turns a schema into code, which the Content-Security-Policy forbids. The server checks the data, so all that
 * JSON Forms needs of it is to test the conditions of a layout's rules, and an interpreter does that.
 */
const RULE_CHECKER = {
  validate: (schema: object, value: unknown) =>
    new Validator(structuredClone(schema), '7').validate(JSON.parse(JSON.stringify(value ?? null))).valid,
};

/** The one form renderer: the fields of a JSON Schema, without buttons. Put it inside a `<form>`. */
export function SchemaForm({
  schema: given,
  uiSchema,
  data,
  onChange,
  error,
  scope,
  readOnly = false,
}: SchemaFormProps) {
  const { t } = useTranslation();
  const element = useRef<HTMLDivElement>(null);
  const text = JSON.stringify([given, uiSchema]);
  // By content, so that a caller may build them anew in each render.
  const [schema, uischema] = useMemo(() => {
    const [declared, layout] = JSON.parse(text) as [Schema, UISchemaElement | null];
    const plain = plainSchema(declared);
    return [plain as JsonSchema, layout ? translateLayout(layout) : defaultLayout(plain, t('form.address'))];
  }, [text, t]);
  const errors = useReasons(error, data);
  const surroundings = useMemo(() => ({ errors, scope }), [errors, scope]);
  const core = { data, schema, uischema, ajv: RULE_CHECKER, validationMode: 'NoValidation' };
  return (
    <div ref={element} className={classes.stack}>
      <FormContext value={surroundings}>
        <Refusal error={error} schema={schema as Schema} form={element} />
        <JsonFormsStateProvider initState={{ core, renderers: RENDERERS, readonly: readOnly }}>
          <JsonFormsDispatch />
          <ChangeReporter data={data} onChange={onChange} />
        </JsonFormsStateProvider>
      </FormContext>
    </div>
  );
}

/** JSON Forms' own `onChange` comes after a delay, in which Enter would send the form without its last key. */
function ChangeReporter({ data, onChange }: Pick<SchemaFormProps, 'data' | 'onChange'>) {
  const current: Row = useJsonForms().core?.data;
  // What the caller gave comes back a render later. Reported as a change, it would undo what they have set since.
  const [given] = useState(() => new WeakSet<Row>());
  useLayoutEffect(() => void given.add(data), [given, data]);
  const report = useEffectEvent((changed: Row) => given.has(changed) || onChange(changed));
  useLayoutEffect(() => void report(current), [current]);
  return null;
}
