import type { WriterClass } from './export/document-writer.js';
import { InputError } from './faults.js';

const FORMATS = {
  pdf: { contentType: 'application/pdf', load: async () => (await import('./export/pdf/pdf-writer.js')).PdfWriter },
  txt: {
    contentType: 'text/plain; charset=utf-8',
    load: async () => (await import('./export/txt/txt-writer.js')).TxtWriter,
  },
  xml: { contentType: 'application/xml', load: async () => (await import('./export/xml/xml-writer.js')).XmlWriter },
  html: {
    contentType: 'text/html; charset=utf-8',
    load: async () => (await import('./export/html/html-writer.js')).HtmlWriter,
  },
  docx: {
    contentType: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    load: async () => (await import('./export/docx/docx-writer.js')).DocxWriter,
  },
  odt: {
    contentType: 'application/vnd.oasis.opendocument.text',
    load: async () => (await import('./export/odt/odt-writer.js')).OdtWriter,
  },
  rtf: { contentType: 'application/rtf', load: async () => (await import('./export/rtf/rtf-writer.js')).RtfWriter },
  xlsx: {
    contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    load: async () => (await import('./export/xlsx/xlsx-writer.js')).XlsxWriter,
  },
  ods: {
    contentType: 'application/vnd.oasis.opendocument.spreadsheet',
    load: async () => (await import('./export/ods/ods-writer.js')).OdsWriter,
  },
  csv: {
    contentType: 'text/csv; charset=utf-8',
    load: async () => (await import('./export/csv/csv-writer.js')).CsvWriter,
  },
} satisfies Record<string, { contentType: string; load(): Promise<WriterClass> }>;

/** Also the extension of its files. */
export type Format = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly Format[];

export function toFormat(name: unknown): Format {
  const format = FORMAT_NAMES.find((candidate) => candidate === String(name).toLowerCase());
  if (!format)
    throw new InputError(
      `the format '${String(name).slice(0, 40)}' is not supported; the formats are ${FORMAT_NAMES.join(', ')}`,
    );
  return format;
}

export function contentTypeOf(format: Format, charset = 'utf-8'): string {
  return FORMATS[format].contentType.replace('utf-8', charset);
}

export function loadWriter(format: Format): Promise<WriterClass> {
  return FORMATS[format].load();
}
