import type { ControlProps } from '@jsonforms/core';
import { Input } from '@mantine/core';
import { use } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schema } from '../../metadata/schema.js';
import { FieldInput } from '../fields/field-input.js';
import { FieldValue, RecordLink } from '../fields/field-value.js';
import { constantsOf, describeField, type Field } from '../fields/field.js';
import { FormContext } from './form-context.js';
import classes from './form.module.css';

const WIDE = ['longText', 'json', 'list'];

/** One value. With the option `cell` it stands in a table, whose header is its label. */
export function Control({ data, path, uischema, visible, enabled, required, handleChange, ...props }: ControlProps) {
  useTranslation();
  const { errors, scope } = use(FormContext);
  const schema = props.schema as Schema;
  if (!visible) return null;
  const { cell, multi, placeholder } = uischema.options ?? {};
  const described = describeField(path, schema, scope);
  const field: Field = multi ? { ...described, kind: 'longText' } : described;
  const label = typeof uischema.label === 'string' ? uischema.label : field.label;
  const naming = cell || uischema.label === false ? { 'aria-label': label } : { label };
  const isWide = WIDE.includes(field.kind ?? '') && !path.endsWith('street');

  if (!enabled || schema.readOnly) {
    return (
      <Input.Wrapper label={naming.label} labelElement="div" className={isWide ? classes.wide : undefined}>
        <div className={classes.shown}>
          {field.reference && typeof data === 'string' ? (
            <RecordLink reference={field.reference} value={data} />
          ) : (
            <FieldValue field={field} value={data} />
          )}
        </div>
      </Input.Wrapper>
    );
  }
  return (
    <div className={isWide ? classes.wide : field.kind === 'boolean' ? classes.tick : undefined}>
      <FieldInput
        {...naming}
        field={field}
        value={data}
        onChange={(value) => handleChange(path, asDeclared(value, schema))}
        error={errors.get(path)}
        description={cell ? undefined : schema.description}
        placeholder={placeholder}
        withAsterisk={required}
        aria-required={required && field.kind !== 'boolean'}
      />
    </div>
  );
}

/** Inputs give text. It stays text wherever the schema allows, so that no digit of a decimal is lost. */
export function asDeclared(value: unknown, schema: Schema): unknown {
  if (typeof value !== 'string') return value;
  const constant = constantsOf(schema)?.find((candidate) => String(candidate) === value);
  const types = [schema.type].flat();
  const isNumber = !types.includes('string') && (types.includes('number') || types.includes('integer'));
  return constant ?? (isNumber ? Number(value) : value);
}
