/** One part of a multipart body: a file or a plain field. */
export interface FormPart {
  readonly bytes: Buffer;
  readonly filename?: string;
  readonly contentType: string;
  /** The further parts of this name, if the route lets it be repeated. */
  readonly repeats?: readonly FormPart[];
}

/** The `@Body()` of a `@FormBody` route: the parts that were sent, by name. */
export type Form = ReadonlyMap<string, FormPart>;
