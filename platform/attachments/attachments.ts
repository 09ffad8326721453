import { randomUUID } from 'node:crypto';
import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { ConflictError, message, NotFoundError, type StoredFile } from '../../api/v1/index.js';
import { AuditTrail } from '../audit/audit-trail.js';
import { FileStore, type Upload } from '../files/file-store.js';
import { Database } from '../persistence/database.js';
import type { Attachment } from './attachment-shapes.js';
import type { RecordAddress } from './record-access.js';

const MAX_PER_RECORD = 500;

const folderOf = ({ entity, recordId }: RecordAddress) =>
  `attachments/${encodeURIComponent(entity)}/${encodeURIComponent(recordId)}/`;

/** Each is the file `attachments/<entity>/<record>/<id>/<name>`, so one never replaces another of the same name. */
@Injectable()
export class Attachments {
  constructor(
    private readonly database: Database,
    private readonly store: FileStore,
    private readonly audit: AuditTrail,
  ) {}

  async list(record: RecordAddress): Promise<Attachment[]> {
    const attachments = (await this.store.list(folderOf(record))).map(describe);
    return attachments.sort((one, other) => other.createdAt.localeCompare(one.createdAt));
  }

  async add(record: RecordAddress, name: string, upload: Omit<Upload, 'key'>): Promise<Attachment> {
    const folder = folderOf(record);
    return this.database.transactionWithoutRetry(async () => {
      const file = await this.store.upload({ ...upload, key: `${folder}${randomUUID()}/${name}` });
      // Counted afterwards, since a statement before it would hold a connection for the whole upload.
      if ((await this.store.count(folder)) > MAX_PER_RECORD) {
        throw new ConflictError(message('attachments.too-many', { max: MAX_PER_RECORD }));
      }
      await this.audit.record({ ...record, before: { attachment: null }, after: { attachment: name } });
      return describe(file);
    });
  }

  async open(record: RecordAddress, id: string): Promise<Attachment & { content: Readable }> {
    const { file, content } = (await this.store.open((await this.find(record, id)).key)) ?? refuseMissing(id);
    return { ...describe(file), content };
  }

  async remove(record: RecordAddress, id: string): Promise<void> {
    const file = await this.find(record, id);
    if (!(await this.store.delete(file.key))) refuseMissing(id);
    await this.audit.record({ ...record, before: { attachment: describe(file).name }, after: { attachment: null } });
  }

  private async find(record: RecordAddress, id: string): Promise<StoredFile> {
    const [file] = await this.store.list(`${folderOf(record)}${id}/`, { limit: 1 });
    return file ?? refuseMissing(id);
  }
}

function describe({ key, size, contentType, updatedAt }: StoredFile): Attachment {
  const [id = '', name = ''] = key.split('/').slice(-2);
  return { id, name, size, contentType, createdAt: updatedAt };
}

function refuseMissing(id: string): never {
  throw new NotFoundError(message('attachments.missing', { id }));
}
