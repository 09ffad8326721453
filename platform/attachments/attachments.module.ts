import { Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { AttachmentsController } from './attachments.controller.js';
import { Attachments } from './attachments.js';
import { RecordAccess } from './record-access.js';

@Module({ controllers: [AttachmentsController], providers: [Attachments, RecordAccess] })
class AttachmentsModule {}

export const attachmentsModule: ErpModule = {
  name: 'attachments',
  nestModule: AttachmentsModule,
  folder: new URL('.', import.meta.url),
};
