import type { Attachment } from '../../print/attachment.js';
import { writeArchiveEntries } from './archive.js';
import { writeAttachments } from './attachments.js';
import { Encryption } from './encryption.js';
import { PdfFile } from './pdf-file.js';
import type { PdfSettings } from './settings.js';
import { pdfText } from './syntax.js';

/** Starts a PDF with all that does not depend on its pages. */
export function openFile(settings: PdfSettings, attachments: readonly Attachment[]): PdfFile {
  const { information, language, displaysTitle, printsUnscaled, protection, archivePart } = settings;
  const now = new Date();
  // Only an archive is dated, so that the same report otherwise gives the same bytes.
  const file = new PdfFile(archivePart ? { ...information, CreationDate: now } : information);
  if (protection) file.encryptWith(new Encryption(protection));
  if (archivePart) writeArchiveEntries(file, archivePart, information, now);
  if (archivePart || protection) file.makeIdUnique();
  if (language) file.catalog.Lang = pdfText(language);
  if (displaysTitle || printsUnscaled) {
    // pdfkit ends this object itself.
    file.catalog.ViewerPreferences = file.reserve({
      DisplayDocTitle: displaysTitle || undefined,
      PrintScaling: printsUnscaled ? 'None' : undefined,
    });
  }
  writeAttachments(file, attachments, now);
  return file;
}
