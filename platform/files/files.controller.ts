import { Controller, Delete, Get, HttpCode, Post, Put, Query, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { NotFoundError, type StoredFile } from '../../api/v1/index.js';
import {
  Answer,
  bytes,
  Describe,
  Field,
  instant,
  integer,
  matching,
  Optional,
  OwnTransaction,
  Page,
  pageOf,
  Paging,
  Requires,
  StreamedBody,
  text,
  type PageRequest,
} from '../http/index.js';
import { downloadHeaders } from '../http/routes/download-headers.js';
import { Settings } from '../settings/settings.js';
import { FileStore } from './file-store.js';
import { readFormUpload, readRawUpload } from './read-upload.js';

const SHA256 = matching(/^[\da-fA-F]{64}$/, 'a SHA-256 in hexadecimal');

class FileQuery {
  @Field(text({ max: 1024 }), "Segments joined by '/'.") key!: string;
}

class UploadQuery extends FileQuery {
  @Optional(SHA256, 'Refuse the file unless this is its checksum.') sha256?: string;
}

class FileListQuery {
  @Optional(text({ min: 0, max: 1024 }), 'List only the keys that start with this.') prefix?: string;
}

class FileView {
  @Field(text({ max: 1024 })) key!: string;
  @Field(integer({ min: 0, max: Number.MAX_SAFE_INTEGER })) size!: number;
  @Field(text({ max: 255 })) contentType!: string;
  @Field(SHA256) sha256!: string;
  @Field(instant()) updatedAt!: string;
}

@Controller('files')
export class FilesController {
  constructor(
    private readonly store: FileStore,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Requires('files.file.read')
  @Describe('List files in key order', pageOf(FileView))
  async list(@Query() { prefix = '' }: FileListQuery, @Paging() paging: PageRequest): Promise<Page<StoredFile>> {
    return new Page(await this.store.list(prefix, paging), await this.store.count(prefix), paging);
  }

  @Get('metadata')
  @Requires('files.file.read')
  @Describe('Describe a file', FileView)
  async describe(@Query() { key }: FileQuery): Promise<StoredFile> {
    return (await this.store.describe(key)) ?? refuseMissing(key);
  }

  @Get('download')
  @Requires('files.file.read')
  @OwnTransaction()
  @Describe('Download a file', bytes())
  async download(@Query() { key }: FileQuery): Promise<Answer> {
    const { file, content } = (await this.store.open(key)) ?? refuseMissing(key);
    const headers = {
      ...downloadHeaders(key.slice(key.lastIndexOf('/') + 1), file.contentType),
      'content-length': String(file.size),
      etag: `"${file.sha256}"`,
      'repr-digest': `sha-256=:${Buffer.from(file.sha256, 'hex').toString('base64')}:`,
    };
    return new Answer(content, { headers });
  }

  @Post()
  @Requires('files.file.write')
  @StreamedBody()
  @Describe('Store the file of a multipart body, or else the body itself, replacing any with the same key', FileView)
  async upload(@Query() query: UploadQuery, @Req() request: FastifyRequest): Promise<StoredFile> {
    const read = request.isMultipart() ? readFormUpload : readRawUpload;
    return this.store.upload({ ...query, ...(await read(request, this.settings.uploadLimitBytes)) });
  }

  @Put()
  @Requires('files.file.write')
  @StreamedBody()
  @Describe('The same as POST, for clients that upload with PUT', FileView)
  put(@Query() query: UploadQuery, @Req() request: FastifyRequest): Promise<StoredFile> {
    return this.upload(query, request);
  }

  @Delete()
  @HttpCode(204)
  @Requires('files.file.delete')
  @Describe('Delete a file')
  async delete(@Query() { key }: FileQuery): Promise<void> {
    if (!(await this.store.delete(key))) refuseMissing(key);
  }
}

function refuseMissing(key: string): never {
  throw new NotFoundError(`There is no file with the key '${key}'.`);
}
