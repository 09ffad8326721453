import { identityModule } from '../pbc/identity/identity.module.js';
import { auditModule } from '../platform/audit/audit.module.js';
import { entitiesModule } from '../platform/entities/entities.module.js';
import { eventsModule } from '../platform/events/events.module.js';
import { filesModule } from '../platform/files/files.module.js';
import { formsModule } from '../platform/forms/forms.module.js';
import { httpModule } from '../platform/http/http.module.js';
import { i18nModule } from '../platform/i18n/i18n.module.js';
import { jobsModule } from '../platform/jobs/jobs.module.js';
import { metadataModule } from '../platform/metadata/metadata.module.js';
import type { ErpModule } from '../platform/module/erp-module.js';
import { pluginsModule } from '../platform/plugins/plugins.module.js';
import { pruningModule } from '../platform/pruning/pruning.module.js';
import { renderingModule } from '../platform/reports/rendering.module.js';
import { securityModule } from '../platform/security/security.module.js';
import { workflowModule } from '../platform/workflow/workflow.module.js';

/** Every module of the server. Migrations run in this order. */
export const MODULES: readonly ErpModule[] = [
  // Platform services
  pruningModule,
  securityModule,
  httpModule,
  metadataModule,
  filesModule,
  renderingModule,
  i18nModule,
  auditModule,
  eventsModule,
  jobsModule,
  entitiesModule,
  formsModule,
  workflowModule,
  pluginsModule,

  // Business capabilities
  identityModule,
];
