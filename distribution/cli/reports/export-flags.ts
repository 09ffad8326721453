import { basename, extname } from 'node:path';
import { FORMAT_NAMES, type ExportOptions, type Format, type PdfOptions } from '../../../platform/jrxml/index.js';
import { UsageError } from '../command.js';
import { readNamedFile } from './files.js';
import { splitAssignment } from './render-input.js';

export interface ExportFlags {
  pages?: string;
  property?: string[];
  'user-password'?: string;
  'owner-password'?: string;
  pdfa?: boolean;
  attach?: string[];
}

export function readFormat(named: string | undefined, out: string): Format {
  const format = FORMAT_NAMES.find((name) => name === (named ?? extname(out).slice(1)).toLowerCase());
  if (format) return format;
  throw new UsageError(
    named === undefined
      ? `the format of '${out}' is not supported; --out must end in .${FORMAT_NAMES.join(', .')}`
      : `the format '${named}' is not supported; --format takes ${FORMAT_NAMES.join(', ')}`,
  );
}

/** The flags win over the options that `--input` holds. */
export async function readExportFlags(flags: ExportFlags, input: ExportOptions): Promise<ExportOptions> {
  const properties = flags.property?.map((assignment) => splitAssignment('--property', assignment));
  const pdf = await readPdfFlags(flags, input.pdf ?? {});
  return {
    pages: flags.pages ?? input.pages,
    properties: properties ? { ...input.properties, ...Object.fromEntries(properties) } : input.properties,
    pdf: Object.keys(pdf).length > 0 ? { ...input.pdf, ...pdf } : input.pdf,
  };
}

async function readPdfFlags(flags: ExportFlags, { attachments }: PdfOptions): Promise<PdfOptions> {
  const files = await Promise.all(
    (flags.attach ?? []).map(async (path) => ({
      name: basename(path),
      bytes: await readNamedFile('the attachment', path),
    })),
  );
  const options: PdfOptions = {
    userPassword: flags['user-password'],
    ownerPassword: flags['owner-password'],
    conformance: flags.pdfa ? 'PDF/A-3b' : undefined,
    attachments: files.length > 0 ? [attachments ?? [], files].flat() : undefined,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
