import type { ControlProps, GroupLayout, LabelProps, LayoutProps, UISchemaElement } from '@jsonforms/core';
import { JsonFormsDispatch } from '@jsonforms/react';
import { Text } from '@mantine/core';
import { use, useId, useMemo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { fieldLabel } from '../../i18n/labels.js';
import type { Schema } from '../../metadata/schema.js';
import { gridOf } from './default-layout.js';
import { FormContext } from './form-context.js';
import classes from './form.module.css';

/** Every kind of layout but tabs. A category's label stands on its tab. */
export function Layout({ uischema, schema, path, enabled, visible }: LayoutProps) {
  const { type, label, elements = [], options } = uischema as GroupLayout;
  if (!visible) return null;
  const arrangement = options?.grid ? classes.grid : String(type) === 'HorizontalLayout' ? classes.row : classes.stack;
  const content = (
    <div className={arrangement}>
      {elements.map((element: UISchemaElement, index) => (
        <JsonFormsDispatch key={index} uischema={element} {...{ schema, path, enabled }} />
      ))}
    </div>
  );
  return label && String(type) !== 'Category' ? <Section label={label}>{content}</Section> : content;
}

/** An inner object, such as `ext`. */
export function ObjectControl({ uischema, schema, path, enabled, visible }: ControlProps) {
  const label = useGroupLabel({ uischema, schema, path });
  const layout = useMemo(() => gridOf(Object.keys(schema.properties ?? {})), [schema]);
  if (!visible) return null;
  return (
    <Section label={label}>
      <JsonFormsDispatch uischema={layout} {...{ schema, path, enabled }} />
    </Section>
  );
}

export function Remark({ text, visible }: LabelProps) {
  return visible ? (
    <Text size="sm" className={classes.wide}>
      {text}
    </Text>
  ) : null;
}

export function useGroupLabel({ uischema, schema, path }: Pick<ControlProps, 'uischema' | 'schema' | 'path'>): string {
  useTranslation();
  const { scope } = use(FormContext);
  if (typeof uischema.label === 'string') return uischema.label;
  return fieldLabel(path.slice(path.lastIndexOf('.') + 1), scope, (schema as Schema).title);
}

export function Section({ label, children }: { label: string; children: ReactNode }) {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className={classes.group}>
      <div id={id} className={classes.heading}>
        {label}
      </div>
      {children}
    </div>
  );
}
