import type { TextInputProps } from '@mantine/core';

/** What all of our inputs take. An empty one has the value `undefined`. */
export interface InputProps<Value> extends Pick<
  TextInputProps,
  | 'label'
  | 'aria-label'
  | 'aria-required'
  | 'description'
  | 'error'
  | 'withAsterisk'
  | 'disabled'
  | 'placeholder'
  | 'autoFocus'
  | 'w'
> {
  readonly value: Value | null | undefined;
  readonly onChange: (value: Value | undefined) => void;
}
