import type { ErpModule } from '../platform/module/erp-module.js';

/** Every module of the server. Migrations run in this order. */
export const MODULES: readonly ErpModule[] = [];
