import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Global()
@Module({})
class FormsModule {}

export const formsModule: ErpModule = { name: 'forms', nestModule: FormsModule, folder: new URL('.', import.meta.url) };
