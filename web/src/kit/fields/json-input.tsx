import { Textarea } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { InputProps } from './input-props.js';

/** For a value of no known shape. Text that is not JSON stops its form from being sent. */
export function JsonInput({ value, onChange, error, ...input }: InputProps<unknown>) {
  const { t } = useTranslation();
  const [typed, setTyped] = useState<{ text: string; fault: string }>();
  function type(element: HTMLTextAreaElement) {
    const text = element.value;
    let fault = '';
    try {
      onChange(text.trim() === '' ? undefined : JSON.parse(text));
    } catch {
      fault = t('input.json');
    }
    element.setCustomValidity(fault);
    setTyped({ text, fault });
  }
  return (
    <Textarea
      {...input}
      autosize
      minRows={3}
      maxRows={16}
      spellCheck={false}
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      value={typed?.text ?? JSON.stringify(value, null, 2) ?? ''}
      error={typed?.fault || error}
      onChange={(event) => type(event.target)}
      onBlur={() => typed?.fault || setTyped(undefined)}
    />
  );
}
