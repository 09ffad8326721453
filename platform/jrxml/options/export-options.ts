import type { RenderInput } from '../data/render-input.js';
import type { Attachment } from '../print/attachment.js';
import type { Report } from '../report.js';

/** How the filled pages are written. Like the rest of the render input, it may come from JSON, and null is absent. */
export interface ExportOptions {
  /** Over the template's `net.sf.jasperreports.export.*`. That start of a name may be left off; null unsets one. */
  readonly properties?: Readonly<Record<string, string | number | boolean | null>> | null;
  /** The pages to keep, such as `1-3,7,10-`, counted through all the reports of the file. */
  readonly pages?: string | number | null;
  /** Further reports for the same file, after this one. */
  readonly append?: readonly AppendedReport[] | null;
  /** This report's entry in the outline. With `append`, it is the report's name unless given. */
  readonly bookmark?: string | null;
  readonly metadata?: Metadata | null;
  readonly pdf?: PdfOptions | null;
}

/** It has the first report's locale and time zone unless it gives its own. */
export interface AppendedReport extends RenderInput, Pick<ExportOptions, 'bookmark'> {
  /** A resource's name or a compiled report. Without one, the first report's template is filled again. */
  readonly template?: string | Report | null;
}

export type Metadata = Partial<Readonly<Record<'title' | 'author' | 'subject' | 'keywords' | 'creator', string>>>;

export const PDF_PERMISSIONS = [
  'PRINTING',
  'DEGRADED_PRINTING',
  'MODIFY_CONTENTS',
  'COPY',
  'MODIFY_ANNOTATIONS',
  'FILL_IN',
  'SCREENREADERS',
  'ASSEMBLY',
] as const;

export type PdfPermission = (typeof PDF_PERMISSIONS)[number];

export interface PdfOptions {
  /** Opens the document. */
  readonly userPassword?: string;
  /** Opens it with every permission. */
  readonly ownerPassword?: string;
  /** All that a reader without the owner's password may do. */
  readonly permissions?: readonly PdfPermission[];
  readonly conformance?: 'PDF/A-2b' | 'PDF/A-3b';
  readonly attachments?: readonly AttachmentOptions[];
  /** Points to the right and down, to leave room for a binding. */
  readonly oddPageOffset?: { readonly x?: number; readonly y?: number };
  readonly evenPageOffset?: { readonly x?: number; readonly y?: number };
}

/** The content is exactly one of `resource`, `bytes`, `base64` and `text`. */
export interface AttachmentOptions {
  /** The resource's file name unless given. */
  readonly name?: string;
  readonly resource?: string;
  readonly bytes?: Uint8Array;
  readonly base64?: string;
  readonly text?: string;
  readonly contentType?: string;
  readonly description?: string;
  readonly relationship?: Attachment['relationship'];
  /** ISO 8601. The time of the render unless given. */
  readonly modified?: string;
}
