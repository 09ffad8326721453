import type { RenderInput } from './reports.js';

/** How a filled report is written. These keys stand in the render input, beside the parameters and rows. */
export interface ExportOptions {
  /** Over the template's `net.sf.jasperreports.export.*`. That start of a name may be left off; null unsets one. */
  readonly properties?: Readonly<Record<string, string | number | boolean | null>>;
  /** The pages to keep, such as `1-3,7,10-`, counted through all the reports of the file. */
  readonly pages?: string | number;
  /** Further reports for the same file, after this one. */
  readonly append?: readonly AppendedReport[];
  /** This report's entry in the outline. With `append`, it is the report's name unless given. */
  readonly bookmark?: string;
  /** What a reader shows as the document's properties. */
  readonly metadata?: DocumentMetadata;
  /** Only for the format `pdf`. */
  readonly pdf?: PdfOptions;
}

/** A further report in the same file. It has the first one's locale and time zone unless it gives its own. */
export interface AppendedReport extends Pick<
  RenderInput,
  'parameters' | 'rows' | 'datasets' | 'dataFile' | 'locale' | 'timeZone'
> {
  /** A JRXML file of the package. Without one, the first report's template is filled again. */
  readonly template?: string;
  /** Its entry in the outline. The report's name if left out. */
  readonly bookmark?: string;
}

/** The properties of a document. */
export type DocumentMetadata = Partial<
  Readonly<Record<'title' | 'author' | 'subject' | 'keywords' | 'creator', string>>
>;

/** What a reader of an encrypted PDF may do, in the words of JasperReports. */
export type PdfPermission =
  | 'PRINTING'
  | 'DEGRADED_PRINTING'
  | 'MODIFY_CONTENTS'
  | 'COPY'
  | 'MODIFY_ANNOTATIONS'
  | 'FILL_IN'
  | 'SCREENREADERS'
  | 'ASSEMBLY';

/** A password or a list of permissions encrypts the document, which PDF/A forbids. */
export interface PdfOptions {
  /** Opens the document. */
  readonly userPassword?: string;
  /** Opens it with every permission. */
  readonly ownerPassword?: string;
  /** All that a reader without the owner's password may do. */
  readonly permissions?: readonly PdfPermission[];
  /** An archive format. Only `PDF/A-3b` may have attachments. */
  readonly conformance?: 'PDF/A-2b' | 'PDF/A-3b';
  /** Files to carry inside the document. */
  readonly attachments?: readonly PdfAttachment[];
  /** Moves odd pages, to leave room for a binding. */
  readonly oddPageOffset?: PageOffset;
  /** Moves even pages. */
  readonly evenPageOffset?: PageOffset;
}

/** Points to the right and down. */
export type PageOffset = Partial<Readonly<Record<'x' | 'y', number>>>;

/** A file inside a PDF. Its content is exactly one of `resource`, `bytes`, `base64` and `text`. */
export interface PdfAttachment {
  /** The resource's file name if left out. */
  readonly name?: string;
  /** A file of the package. */
  readonly resource?: string;
  /** The content itself. */
  readonly bytes?: Uint8Array;
  /** The content in base64. */
  readonly base64?: string;
  /** The content as text, which is stored as UTF-8. */
  readonly text?: string;
  /** Told from the name if left out. */
  readonly contentType?: string;
  /** Shown beside the name. */
  readonly description?: string;
  /** What the file is to the document. `Unspecified` if left out. */
  readonly relationship?: 'Source' | 'Data' | 'Alternative' | 'Supplement' | 'Unspecified';
  /** ISO 8601. The time of the render if left out. */
  readonly modified?: string;
}
