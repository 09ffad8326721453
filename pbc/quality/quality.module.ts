import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';

@Global()
@Module({})
class QualityModule {}

export const qualityModule: ErpModule = {
  name: 'quality',
  nestModule: QualityModule,
  folder: new URL('.', import.meta.url),
};
