import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Global()
@Module({})
class AuditModule {}

export const auditModule: ErpModule = { name: 'audit', nestModule: AuditModule, folder: new URL('.', import.meta.url) };
