import type { WriterClass } from './export/document-writer.js';
import { InputError } from './faults.js';

const FORMATS = {
  pdf: { contentType: 'application/pdf', load: async () => (await import('./export/pdf/pdf-writer.js')).PdfWriter },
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

export function contentTypeOf(format: Format): string {
  return FORMATS[format].contentType;
}

export function loadWriter(format: Format): Promise<WriterClass> {
  return FORMATS[format].load();
}
