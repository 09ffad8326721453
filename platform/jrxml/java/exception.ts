/** What Java would throw at the same point, under Java's name for it. */
export class JavaException extends Error {
  constructor(
    readonly exception: string,
    detail: string,
  ) {
    super(`${exception}: ${detail}`);
    this.name = 'JavaException';
  }
}

export class LimitExceeded extends JavaException {
  constructor(detail: string) {
    super('limit exceeded', detail);
    this.name = 'LimitExceeded';
  }
}

// One instance: templates lean on it to blank a field, row after row, and a fresh stack trace costs microseconds.
export const NULL_POINTER = new JavaException('NullPointerException', 'a value is null');

export function nonNull<T>(value: T | null | undefined): T {
  if (value == null) throw NULL_POINTER;
  return value;
}

export function illegalArgument(detail: string): JavaException {
  return new JavaException('IllegalArgumentException', detail);
}

export function arithmeticFault(detail: string): JavaException {
  return new JavaException('ArithmeticException', detail);
}

export function cannotCast(from: string, to: string): JavaException {
  return new JavaException('ClassCastException', `${from} cannot be cast to ${to}`);
}

const QUOTED_LENGTH = 60;

/** Text from a template or its data, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}
