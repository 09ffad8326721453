export const RELATIONSHIPS = ['Source', 'Data', 'Alternative', 'Supplement', 'Unspecified'] as const;

/** A file that travels inside the document. */
export interface Attachment {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly contentType: string;
  readonly description: string | undefined;
  /** What the file is to the document, in the words of PDF/A-3. */
  readonly relationship: (typeof RELATIONSHIPS)[number];
  readonly modified: Date | undefined;
}
