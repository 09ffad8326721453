import { identityModule } from '../pbc/identity/identity.module.js';
import { filesModule } from '../platform/files/files.module.js';
import { httpModule } from '../platform/http/http.module.js';
import { metadataModule } from '../platform/metadata/metadata.module.js';
import type { ErpModule } from '../platform/module/erp-module.js';
import { pluginsModule } from '../platform/plugins/plugins.module.js';
import { pruningModule } from '../platform/pruning/pruning.module.js';
import { renderingModule } from '../platform/reports/rendering.module.js';
import { securityModule } from '../platform/security/security.module.js';

/** Every module of the server. Migrations run in this order. */
export const MODULES: readonly ErpModule[] = [
  // Platform services
  pruningModule,
  securityModule,
  httpModule,
  metadataModule,
  filesModule,
  renderingModule,
  pluginsModule,

  // Business capabilities
  identityModule,
];
