import { TextInput, type TextInputProps } from '@mantine/core';
import { useEffect, useRef, useState } from 'react';
import type { InputProps } from './input-props.js';

interface ParsedInputProps extends InputProps<string>, Pick<TextInputProps, 'inputMode' | 'rightSection' | 'styles'> {
  readonly show: (value: string) => string;
  /** Gives undefined for what it cannot read. */
  readonly parse: (typed: string) => string | undefined;
  /** Says how to write a value. */
  readonly advice: string;
}

/** Text that cannot be read stays as typed, and stops its form from being sent. */
export function ParsedInput({ value, onChange, show, parse, advice, error, ...input }: ParsedInputProps) {
  const element = useRef<HTMLInputElement>(null);
  const [typing, setTyping] = useState<{ text: string; value?: string; isLeft?: boolean }>();
  // A value that was set from outside replaces what was typed.
  const typed = typing?.value === (value ?? undefined) ? typing : undefined;
  const isUnreadable = typed !== undefined && typed.value === undefined && typed.text.trim() !== '';
  useEffect(() => element.current?.setCustomValidity(isUnreadable ? advice : ''), [isUnreadable, advice]);

  function type(text: string) {
    const parsed = parse(text);
    setTyping({ text, value: parsed });
    onChange(parsed);
  }
  const leave = () => setTyping(isUnreadable ? { ...typed, isLeft: true } : undefined);
  return (
    <TextInput
      {...input}
      ref={element}
      autoComplete="off"
      value={typed?.text ?? (value ? show(value) : '')}
      error={isUnreadable && typed.isLeft ? advice : error}
      onChange={(event) => type(event.target.value)}
      onBlur={leave}
      onInvalid={(event) => {
        event.preventDefault();
        event.currentTarget.focus();
        leave();
      }}
    />
  );
}
