import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { AuditTrail } from './audit-trail.js';
import { AuditTriggers } from './audit-triggers.js';
import { AuditController } from './audit.controller.js';
import { CreateAuditTrail } from './migrations/001-create-audit-trail.js';
import { CompareListedFields } from './migrations/002-compare-listed-fields.js';

@Global()
@Module({ controllers: [AuditController], providers: [AuditTrail, AuditTriggers], exports: [AuditTrail] })
class AuditModule {}

export const auditModule: ErpModule = {
  name: 'audit',
  nestModule: AuditModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateAuditTrail, CompareListedFields],
};
