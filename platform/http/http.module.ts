import { Global, Module } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import type { ErpModule } from '../module/erp-module.js';
import { HealthController } from './health.controller.js';
import { IdempotencyKeys } from './idempotency/idempotency-keys.js';
import { CreateIdempotencyKeys } from './migrations/001-create-idempotency-keys.js';
import { OpenApiPaths } from './openapi/openapi-paths.js';
import { OpenApiController } from './openapi/openapi.controller.js';
import { CallInterceptor } from './pipeline/call.interceptor.js';
import { RouteTable } from './routes/route-table.js';

@Global()
@Module({
  controllers: [HealthController, OpenApiController],
  providers: [IdempotencyKeys, OpenApiPaths, RouteTable, { provide: APP_INTERCEPTOR, useClass: CallInterceptor }],
  exports: [OpenApiPaths, RouteTable],
})
export class HttpModule {}

export const httpModule: ErpModule = {
  name: 'http',
  nestModule: HttpModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateIdempotencyKeys],
};
