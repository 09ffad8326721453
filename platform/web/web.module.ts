import { Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { WebRoute } from './web-route.js';

@Module({ providers: [WebRoute] })
class WebModule {}

export const webModule: ErpModule = { name: 'web', nestModule: WebModule, folder: new URL('.', import.meta.url) };
