import { z } from 'zod';
import { InputError } from '../faults.js';
import { BigDecimal } from '../java/index.js';
import { RELATIONSHIPS } from '../print/attachment.js';
import { PDF_PERMISSIONS, type ExportOptions } from './export-options.js';

const MAX_APPENDED_REPORTS = 10_000;
const MAX_ATTACHMENTS = 1000;

/** `parseJson` keeps a number such as 12.50 as a decimal. */
const number = z.preprocess((value) => (value instanceof BigDecimal ? Number(String(value)) : value), z.number());
const text = z.string().nullish();
const offset = z.strictObject({ x: number.nullish(), y: number.nullish() }).nullish();

const attachment = z
  .strictObject({
    name: z.string().min(1).max(255).nullish(),
    resource: text,
    bytes: z.instanceof(Uint8Array, { error: 'expected bytes; in JSON, use base64' }).nullish(),
    base64: z
      .string()
      .refine((value) => /^[\w+/\s-]*(=\s*){0,2}$/.test(value), 'this is not base64')
      .nullish(),
    text,
    contentType: z
      .string()
      .regex(/^[\w.+-]{1,40}\/[\w.+-]{1,80}$/, 'expected a media type such as text/xml')
      .nullish(),
    description: z.string().max(4000).nullish(),
    relationship: z.enum(RELATIONSHIPS).nullish(),
    modified: z
      .union([z.iso.datetime({ offset: true }), z.iso.date()], 'expected a time such as 2026-03-09T10:00:00Z')
      .nullish(),
  })
  .refine(
    ({ resource, bytes, base64, text }) => [resource, bytes, base64, text].filter((part) => part != null).length === 1,
    'give exactly one of resource, bytes, base64 and text',
  )
  .refine(({ name, resource }) => name != null || resource != null, 'give the file a name');

const OPTIONS = z.object({
  properties: z
    .record(z.string(), z.union([z.string(), number, z.boolean(), z.null()], 'expected text, a number or a boolean'))
    .nullish(),
  pages: z.union([z.string(), number], 'expected pages such as "1-3,7,10-"').nullish(),
  append: z
    .array(z.looseObject({ bookmark: text }))
    .max(MAX_APPENDED_REPORTS)
    .nullish(),
  bookmark: text,
  metadata: z.strictObject({ title: text, author: text, subject: text, keywords: text, creator: text }).nullish(),
  pdf: z
    .strictObject({
      userPassword: text,
      ownerPassword: text,
      permissions: z.array(z.enum(PDF_PERMISSIONS)).nullish(),
      conformance: z.enum(['PDF/A-2b', 'PDF/A-3b']).nullish(),
      attachments: z.array(attachment).max(MAX_ATTACHMENTS).nullish(),
      oddPageOffset: offset,
      evenPageOffset: offset,
    })
    .nullish(),
});

/** An unknown key is refused: a misspelt password would otherwise give an open document. */
export function checkOptions(options: ExportOptions): ExportOptions {
  const { data, error } = OPTIONS.safeParse(options);
  if (!error) return data as ExportOptions;
  const { path, message } = error.issues[0]!;
  throw new InputError(`'${z.core.toDotPath(path).slice(0, 200)}': ${message.slice(0, 300)}`);
}
