import { STATUS_CODES } from 'node:http';
import type { Message } from '../../../api/v1/index.js';
import { isMessage } from '../../../api/v1/wording.js';
import { Field, Optional } from '../shapes/field.js';
import { integer, listOf, text } from '../shapes/field-types.js';
import type { Explanation } from './explain-error.js';

export const PROBLEM_TYPE = 'application/problem+json';

const sentence = text({ max: 100_000 });
const CODE = "The message's key, which is the same in every language.";

class WrongField {
  @Field(sentence, 'Such as lines[2].quantity.') field!: string;
  @Field(sentence) message!: string;
  @Optional(text(), CODE) code?: string;
}

/** RFC 9457 problem details. */
export class Problem {
  @Field(text()) type!: string;
  @Field(text(), 'The name of the status.') title!: string;
  @Field(integer({ min: 400, max: 599 })) status!: number;
  @Field(sentence, 'What went wrong, and what to do about it.') detail!: string;
  @Field(sentence, 'The same as detail.') message!: string;
  @Optional(text(), CODE) code?: string;
  @Optional(sentence, 'The path that was requested.') instance?: string;
  @Optional(text(), "Finds the request in the server's log.") correlationId?: string;
  @Optional(listOf(WrongField)) errors?: readonly WrongField[];
}

export function problemOf(explanation: Explanation, translate: (message: Message) => string): Problem {
  const word = (wording: string | Message) =>
    isMessage(wording) ? { message: translate(wording), code: wording.key } : { message: wording, code: undefined };
  const { status } = explanation;
  const { message, code } = word(explanation.message);
  const errors = explanation.errors?.map((wrong) => ({
    field: wrong.field,
    ...word(wrong.translatable ?? wrong.message),
  }));
  return {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail: message,
    message,
    code,
    errors,
  };
}
