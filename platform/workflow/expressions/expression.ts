import { ValidationError, type Variables } from '../../../api/v1/index.js';

/** As it is stored in a graph. JUEL is a text with any number of `${…}` in it, so plain text is JUEL too. */
export interface Expression {
  readonly language: 'juel' | 'feel';
  readonly source: string;
}

/** All that an expression can see. */
export interface ExpressionScope {
  readonly variables: Variables;
  readonly processInstanceId: string;
  readonly businessKey: string | null;
}

/** An expression cannot be read, or has no usable value. Whoever catches it adds the place. */
export class ExpressionError extends ValidationError {}

const SHOWN_LENGTH = 80;

/** A value or a source, short enough for a message. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

export function isRecord(value: unknown): value is Variables {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
