import type { Attachment } from '../../print/attachment.js';
import type { PdfFile, PdfObject } from './pdf-file.js';
import { pdfName, pdfText } from './syntax.js';

/** Embeds the files, and associates them with the document as PDF/A-3 asks. */
export function writeAttachments(file: PdfFile, attachments: readonly Attachment[], now: Date): void {
  if (attachments.length === 0) return;
  const written = attachments.map((attachment) => ({ name: attachment.name, object: embed(file, attachment, now) }));
  file.catalog.AF = written.map(({ object }) => object);
  written.sort((one, other) => Buffer.compare(bytesOf(one.name), bytesOf(other.name)));
  file.names.EmbeddedFiles = { Names: written.flatMap(({ name, object }) => [pdfText(name), object]) };
}

function embed(file: PdfFile, attachment: Attachment, now: Date): PdfObject {
  const { name, bytes, contentType, description, relationship, modified } = attachment;
  const entries = {
    Type: 'EmbeddedFile',
    Subtype: pdfName(contentType),
    Params: { Size: bytes.length, ModDate: modified ?? now },
  };
  const stream = file.writeCompressed(entries, bytes);
  return file.write({
    Type: 'Filespec',
    F: pdfText(name.replace(/[^ -~]/gu, '_')),
    UF: pdfText(name),
    Desc: description ? pdfText(description) : undefined,
    AFRelationship: relationship,
    EF: { F: stream, UF: stream },
  });
}

/** As pdfkit writes the text. Readers search names in this order. */
function bytesOf(text: string): Buffer {
  return /^\p{ASCII}*$/u.test(text) ? Buffer.from(text) : Buffer.from(`\ufeff${text}`, 'utf16le').swap16();
}
