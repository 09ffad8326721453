import { catalogModule } from '../pbc/catalog/catalog.module.js';
import { companyModule } from '../pbc/company/company.module.js';
import { financeModule } from '../pbc/finance/finance.module.js';
import { identityModule } from '../pbc/identity/identity.module.js';
import { inventoryModule } from '../pbc/inventory/inventory.module.js';
import { ordersPurchaseModule } from '../pbc/orders-purchase/orders-purchase.module.js';
import { ordersSalesModule } from '../pbc/orders-sales/orders-sales.module.js';
import { partnersModule } from '../pbc/partners/partners.module.js';
import { productionModule } from '../pbc/production/production.module.js';
import { qualityModule } from '../pbc/quality/quality.module.js';
import { reportsModule } from '../pbc/reports/reports.module.js';
import { sampleCompanyModule } from '../pbc/sample-company/sample-company.module.js';
import { warehousingModule } from '../pbc/warehousing/warehousing.module.js';
import { attachmentsModule } from '../platform/attachments/attachments.module.js';
import { auditModule } from '../platform/audit/audit.module.js';
import { entitiesModule } from '../platform/entities/entities.module.js';
import { eventsModule } from '../platform/events/events.module.js';
import { filesModule } from '../platform/files/files.module.js';
import { formsModule } from '../platform/forms/forms.module.js';
import { httpModule } from '../platform/http/http.module.js';
import { i18nModule } from '../platform/i18n/i18n.module.js';
import { jobsModule } from '../platform/jobs/jobs.module.js';
import { mcpModule } from '../platform/mcp/mcp.module.js';
import { metadataModule } from '../platform/metadata/metadata.module.js';
import type { ErpModule } from '../platform/module/erp-module.js';
import { monitoringModule } from '../platform/monitoring/monitoring.module.js';
import { pluginsModule } from '../platform/plugins/plugins.module.js';
import { pruningModule } from '../platform/pruning/pruning.module.js';
import { recordsModule } from '../platform/records/records.module.js';
import { reportingModule } from '../platform/reporting/reporting.module.js';
import { renderingModule } from '../platform/reports/rendering.module.js';
import { securityModule } from '../platform/security/security.module.js';
import { tablesModule } from '../platform/tables/tables.module.js';
import { tradeModule } from '../platform/trade/trade.module.js';
import { webModule } from '../platform/web/web.module.js';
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
  reportingModule,
  i18nModule,
  auditModule,
  eventsModule,
  jobsModule,
  entitiesModule,
  attachmentsModule,
  formsModule,
  recordsModule,
  tablesModule,
  tradeModule,
  workflowModule,
  pluginsModule,
  monitoringModule,
  mcpModule,
  webModule,

  // Business capabilities
  identityModule,
  companyModule,
  catalogModule,
  partnersModule,
  financeModule,
  inventoryModule,
  warehousingModule,
  ordersSalesModule,
  ordersPurchaseModule,
  productionModule,
  qualityModule,
  reportsModule,
  sampleCompanyModule,
];
