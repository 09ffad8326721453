import { Textarea } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { messageOf } from '../../../../kit/states.js';
import { findMisshapen, type Design } from '../design/design.js';

interface JsonViewProps {
  readonly design: Design;
  /** Without it, the text can only be read. */
  readonly onChange?: (changes: Partial<Design>) => void;
}

/** The form as text. What is typed counts as soon as it is a form, and until then stops the save. */
export function JsonView({ design: { schema, uiSchema }, onChange }: JsonViewProps) {
  const { t } = useTranslation();
  const [typed, setTyped] = useState<{ text: string; fault: string }>();
  function take(text: string): string {
    try {
      const given = JSON.parse(text) as Design;
      const path = findMisshapen(given);
      if (path) return t('designer.json.misshapen', { path });
      onChange?.({ schema: given.schema, uiSchema: given.uiSchema });
      return '';
    } catch (error) {
      const line = /line (\d+)/.exec(messageOf(error))?.[1];
      return line ? t('designer.json.line', { line }) : t('input.json');
    }
  }
  return (
    <Textarea
      aria-label="JSON"
      rows={28}
      wrap="off"
      spellCheck={false}
      readOnly={!onChange}
      styles={{
        input: { fontFamily: 'var(--mantine-font-family-monospace)', fontSize: 'var(--mantine-font-size-xs)' },
      }}
      value={typed?.text ?? JSON.stringify({ schema, uiSchema }, null, 2)}
      error={typed?.fault}
      onChange={({ target }) => {
        const fault = take(target.value);
        target.setCustomValidity(fault);
        setTyped({ text: target.value, fault });
      }}
      onBlur={() => typed?.fault || setTyped(undefined)}
    />
  );
}
