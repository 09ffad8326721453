import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Global()
@Module({})
class WorkflowModule {}

export const workflowModule: ErpModule = {
  name: 'workflow',
  nestModule: WorkflowModule,
  folder: new URL('.', import.meta.url),
};
