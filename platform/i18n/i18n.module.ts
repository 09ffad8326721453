import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Global()
@Module({})
class I18nModule {}

export const i18nModule: ErpModule = { name: 'i18n', nestModule: I18nModule, folder: new URL('.', import.meta.url) };
