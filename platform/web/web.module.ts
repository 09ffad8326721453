import { Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Module({})
class WebModule {}

export const webModule: ErpModule = { name: 'web', nestModule: WebModule, folder: new URL('.', import.meta.url) };
