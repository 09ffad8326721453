/** Which report of the library to render, and for what. */
export interface LibraryRenderRequest {
  /** Such as `finance/invoice`. */
  readonly path: string;
  /** The template reads it as `RECORD_ID`. */
  readonly recordId?: string;
  /** Passed as they are, since the rules of a report's form are for users. The injected parameters win over them. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** `pdf` if left out. */
  readonly format?: string;
  /** A BCP 47 tag. The caller's locale if left out. */
  readonly locale?: string;
}

/** A rendered report. */
export interface LibraryDocument {
  /** Also the extension of its file. */
  readonly format: string;
  /** Such as `application/pdf`. */
  readonly contentType: string;
  /** The document: at most 64 MB. */
  readonly bytes: Uint8Array;
}

/** The report library, for a module that serves the documents of its own records. */
export abstract class ReportLibraryFacade {
  /**
   * Renders the report, or the users' copy of it if there is one. The module has decided that its caller may have the
   * document, so the report's own roles and permission are not asked for. Its queries and data sources still see only
   * what the caller may.
   * @throws NotFoundError if there is no such report, and ValidationError if the format or the template is wrong.
   */
  abstract render(request: LibraryRenderRequest): Promise<LibraryDocument>;
}
