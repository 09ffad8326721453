import { posix } from 'node:path';
import { InputError } from '../faults.js';
import { limitExceeded } from '../limits.js';
import type { Attachment } from '../print/attachment.js';
import { missingResource, type Resources } from '../resources/resources.js';
import type { AttachmentOptions } from './export-options.js';

const CONTENT_TYPES = new Map([
  ['.xml', 'text/xml'],
  ['.csv', 'text/csv'],
  ['.txt', 'text/plain'],
  ['.html', 'text/html'],
  ['.json', 'application/json'],
  ['.pdf', 'application/pdf'],
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.xlsx', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
  ['.ods', 'application/vnd.oasis.opendocument.spreadsheet'],
]);

export async function loadAttachments(
  options: readonly AttachmentOptions[],
  resources: Resources,
): Promise<Attachment[]> {
  const attachments: Attachment[] = [];
  let size = 0;
  for (const option of options) {
    const attachment = await loadAttachment(option, resources);
    if (attachments.some(({ name }) => name === attachment.name))
      throw new InputError(`two attachments are named '${attachment.name}'`);
    size += attachment.bytes.length;
    if (size > resources.limits.resourceBytes)
      throw limitExceeded('the attachments are too large together', 'resourceBytes', resources.limits);
    attachments.push(attachment);
  }
  return attachments;
}

async function loadAttachment(option: AttachmentOptions, resources: Resources): Promise<Attachment> {
  // A reader saves the file under this name, so it has no folder.
  const name = posix.basename((option.name ?? option.resource!).replaceAll('\\', '/'));
  return {
    name,
    bytes: await contentOf(option, resources),
    contentType:
      option.contentType ?? CONTENT_TYPES.get(posix.extname(name).toLowerCase()) ?? 'application/octet-stream',
    description: option.description ?? undefined,
    relationship: option.relationship ?? 'Unspecified',
    modified: option.modified ? new Date(option.modified) : undefined,
  };
}

async function contentOf(
  { resource, bytes, base64, text }: AttachmentOptions,
  resources: Resources,
): Promise<Uint8Array> {
  if (resource == null) return bytes ?? (base64 == null ? Buffer.from(text!) : Buffer.from(base64, 'base64'));
  const found = await resources.find(resource);
  if (!found) throw new InputError(`pdf.attachments: ${missingResource(resource)}`);
  return found.bytes;
}
