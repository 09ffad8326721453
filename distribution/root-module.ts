import type { DynamicModule, Type } from '@nestjs/common';
import { InstalledModules } from '../platform/module/erp-module.js';
import { MODULES } from './modules.js';

class RootModule {}

/** The whole server as one Nest module. Each of `services`, made before Nest starts, can be injected by its class. */
export function rootModule(services: readonly object[]): DynamicModule {
  const providers = [...services, new InstalledModules(MODULES)].map((service) => ({
    provide: service.constructor as Type,
    useValue: service,
  }));
  return {
    module: RootModule,
    global: true,
    imports: MODULES.map(({ nestModule }) => nestModule),
    providers,
    exports: providers,
  };
}
