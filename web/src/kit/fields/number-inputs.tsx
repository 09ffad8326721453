import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { parseDecimal, type DecimalValue } from '../../i18n/numbers.js';
import { useFormat } from '../../i18n/use-format.js';
import type { InputProps } from './input-props.js';
import { ParsedInput } from './parsed-input.js';

interface NumberInputProps extends Omit<InputProps<string>, 'value'> {
  readonly value: DecimalValue | null | undefined;
  /** Shown after the number: a unit, a currency or `%`. */
  readonly unit?: string;
}

const FIGURES = { input: { textAlign: 'right', fontVariantNumeric: 'tabular-nums' } } as const;

/** A quantity or any other decimal. It is typed by locale, and given to `onChange` as a decimal string. */
export function DecimalInput(props: NumberInputProps) {
  return <NumberInput {...props} show={useFormat().number} />;
}

export function MoneyInput(props: NumberInputProps) {
  return <NumberInput {...props} show={useFormat().money} />;
}

function NumberInput({ value, unit, ...input }: NumberInputProps & { show: (value: string) => string }) {
  const { t } = useTranslation();
  const { locale, money } = useFormat();
  return (
    <ParsedInput
      {...input}
      value={value?.toString()}
      parse={(typed) => parseDecimal(typed, locale)}
      advice={t('input.number', { example: money('1234.5') })}
      inputMode="decimal"
      styles={FIGURES}
      rightSection={
        unit && (
          <Text size="xs" c="dimmed">
            {unit}
          </Text>
        )
      }
    />
  );
}
