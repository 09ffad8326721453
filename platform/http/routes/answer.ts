import type { Readable } from 'node:stream';

export type AnswerHeaders = Readonly<Record<string, string>>;

/**
 * What a handler returns when a plain JSON value will not do. Handlers never write to the reply themselves: nothing
 * may be sent before the commit, and a handler may be run again after a deadlock.
 */
export class Answer {
  constructor(
    /** A `Uint8Array` or `Readable` is sent as it is, `undefined` as no body, and anything else as JSON. */
    readonly body: unknown,
    readonly options: { readonly status?: number; readonly headers?: AnswerHeaders } = {},
  ) {}
}

/** An answer as it goes on the wire. */
export interface EncodedAnswer {
  readonly status: number;
  readonly headers: AnswerHeaders;
  readonly body: Buffer | Readable | undefined;
}
