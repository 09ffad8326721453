import { Checkbox, Textarea, TextInput } from '@mantine/core';
import type { ChangeEvent } from 'react';
import { ChoiceInput, ListInput } from './choice-inputs.js';
import { DayInput, InstantInput } from './date-inputs.js';
import type { Field } from './field.js';
import type { InputProps } from './input-props.js';
import { JsonInput } from './json-input.js';
import { DecimalInput, MoneyInput } from './number-inputs.js';
import { RecordPicker } from './record-picker.js';

/** The input for a field's kind. Numbers of every kind come out as decimal strings. */
export function FieldInput({ field, value, onChange, ...input }: InputProps<unknown> & { field: Field }) {
  const ours = { ...input, value: value === null || value === undefined ? undefined : String(value), onChange };
  const plain = {
    ...input,
    value: ours.value ?? '',
    onChange: (event: ChangeEvent<{ value: string }>) => onChange(event.target.value || undefined),
  };
  if (field.reference) return <RecordPicker {...ours} {...field.reference} />;
  switch (field.kind) {
    case 'boolean': {
      const { withAsterisk, placeholder, ...checkbox } = input;
      return <Checkbox {...checkbox} checked={value === true} onChange={(event) => onChange(event.target.checked)} />;
    }
    case 'integer':
    case 'decimal':
    case 'size':
      return <DecimalInput {...ours} />;
    case 'percent':
      return <DecimalInput {...ours} unit="%" />;
    case 'money':
      return <MoneyInput {...ours} />;
    case 'day':
      return <DayInput {...ours} />;
    case 'instant':
      return <InstantInput {...ours} />;
    case 'choice':
    case 'status':
      return field.values ? <ChoiceInput {...ours} field={field} /> : <TextInput {...plain} />;
    case 'country':
    case 'currency':
    case 'language':
    case 'timeZone':
      return <ChoiceInput {...ours} field={field} />;
    case 'list':
      return (
        <ListInput {...input} field={field} value={Array.isArray(value) ? value.map(String) : []} onChange={onChange} />
      );
    case 'json':
      return <JsonInput {...input} value={value} onChange={onChange} />;
    case 'longText':
      return <Textarea {...plain} autosize minRows={1} maxRows={12} />;
    case 'password':
      return (
        <TextInput
          {...plain}
          type="password"
          autoComplete={field.name.startsWith('current') ? 'current-password' : 'new-password'}
        />
      );
    default:
      return <TextInput {...plain} autoComplete="off" />;
  }
}
