import {
  Controller,
  createParamDecorator,
  Delete,
  Get,
  HttpCode,
  Post,
  Query,
  Req,
  type ExecutionContext,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { readFormUpload, readRawUpload } from '../files/read-upload.js';
import {
  Answer,
  Id,
  OwnTransaction,
  Page,
  Paging,
  PermissionPerRequest,
  StreamedBody,
  type PageRequest,
} from '../http/index.js';
import { OpenApiPaths } from '../http/openapi/openapi-paths.js';
import { downloadHeaders } from '../http/routes/download-headers.js';
import { Settings } from '../settings/settings.js';
import { AttachmentName } from './attachment-shapes.js';
import { Attachments } from './attachments.js';
import { ATTACHMENT_OPERATIONS } from './describe-attachment-routes.js';
import { RecordAccess, type RecordAddress } from './record-access.js';

const Addressed = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<FastifyRequest>().params,
);

@Controller('entities/:entity/:recordId/attachments')
export class AttachmentsController {
  constructor(
    private readonly attachments: Attachments,
    private readonly access: RecordAccess,
    private readonly settings: Settings,
    openApi: OpenApiPaths,
  ) {
    openApi.contribute(() => ATTACHMENT_OPERATIONS);
  }

  @Get()
  @PermissionPerRequest()
  async list(@Addressed() address: RecordAddress, @Paging() paging: PageRequest) {
    return Page.of(await this.attachments.list(await this.access.admit(address, 'read')), paging);
  }

  @Post()
  @PermissionPerRequest()
  @StreamedBody()
  async add(@Addressed() address: RecordAddress, @Query() { name }: AttachmentName, @Req() request: FastifyRequest) {
    const record = await this.access.admit(address, 'update');
    const read = request.isMultipart() ? readFormUpload : readRawUpload;
    return this.attachments.add(record, name, await read(request, this.settings.uploadLimitBytes));
  }

  @Get(':id')
  @PermissionPerRequest()
  @OwnTransaction()
  async download(@Addressed() address: RecordAddress, @Id() id: string) {
    const { name, contentType, size, content } = await this.attachments.open(
      await this.access.admit(address, 'read'),
      id,
    );
    return new Answer(content, { headers: { ...downloadHeaders(name, contentType), 'content-length': String(size) } });
  }

  @Delete(':id')
  @HttpCode(204)
  @PermissionPerRequest()
  async remove(@Addressed() address: RecordAddress, @Id() id: string) {
    await this.attachments.remove(await this.access.admit(address, 'update'), id);
  }
}
