import { MultiSelect, Select, TagsInput } from '@mantine/core';
import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '../../i18n/use-format.js';
import { choiceLabel } from './field-value.js';
import type { Field } from './field.js';
import type { InputProps } from './input-props.js';
import { standardOptions } from './standard-names.js';

const FEW = 8;

const optionsOf = (field: Field) =>
  [...new Set(field.values)].map((value) => ({ value, label: choiceLabel(field, value) }));

/** One of the field's values, or a country, currency, language or time zone. */
export function ChoiceInput({ field, value, onChange, ...input }: InputProps<string> & { field: Field }) {
  const { t } = useTranslation();
  const { locale } = useFormat();
  const { kind = 'choice', values } = field;
  const standard = useMemo(() => (values ? undefined : standardOptions(kind, locale)), [values, kind, locale]);
  const options = standard ?? optionsOf(field);
  // A stored value outlives its declaration.
  const former = value && !options.some((option) => option.value === value) ? [{ value, label: value }] : [];
  return (
    <Select
      {...input}
      data={[...former, ...options]}
      value={value ?? null}
      onChange={(chosen) => onChange(chosen ?? undefined)}
      searchable={options.length > FEW}
      selectFirstOptionOnChange
      allowDeselect={!input.withAsterisk}
      clearable={!input.withAsterisk}
      clearButtonProps={{ 'aria-label': t('action.clear') }}
      checkIconPosition="right"
      nothingFoundMessage={t('table.no-match')}
      comboboxProps={{ keepMounted: false }}
    />
  );
}

/** Several of the field's values, or any texts if it names none. */
export function ListInput({ field, value, onChange, ...input }: InputProps<string[]> & { field: Field }) {
  const shared = { ...input, value: value ?? [], onChange, comboboxProps: { keepMounted: false } };
  return field.values ? <MultiSelect {...shared} data={optionsOf(field)} searchable /> : <TagsInput {...shared} />;
}
