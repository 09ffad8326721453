import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Global()
@Module({})
class JobsModule {}

export const jobsModule: ErpModule = { name: 'jobs', nestModule: JobsModule, folder: new URL('.', import.meta.url) };
