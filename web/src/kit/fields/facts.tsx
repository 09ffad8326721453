import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import classes from '../page.module.css';
import { FieldValue, RecordLink } from './field-value.js';
import { labelOf, valueAt, type Field } from './field.js';

export interface Fact<Item> extends Field {
  readonly render?: (record: Item) => ReactNode;
}

/** Labelled values of a record, in a grid. */
export function Facts<Item extends object>({ record, fields }: { record: Item; fields: readonly Fact<Item>[] }) {
  useTranslation();
  function show(field: Fact<Item>) {
    const value = valueAt(record, field.name);
    if (field.render) return field.render(record);
    if (field.reference && typeof value === 'string') return <RecordLink reference={field.reference} value={value} />;
    return <FieldValue field={field} value={value} />;
  }
  return (
    <dl className={classes.facts}>
      {fields.map((field) => (
        <div key={field.name}>
          <dt>{labelOf(field)}</dt>
          <dd>{show(field)}</dd>
        </div>
      ))}
    </dl>
  );
}
