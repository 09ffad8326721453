import type { CatalogFacade } from './ext/catalog.js';
import type { CompanyFacade } from './ext/company.js';
import type { FinanceFacade } from './ext/finance.js';
import type { InventoryFacade } from './ext/inventory.js';
import type { PurchaseOrdersFacade, SalesOrdersFacade } from './ext/orders.js';
import type { PartnersFacade } from './ext/partners.js';
import type { ProductionFacade } from './ext/production.js';

/**
 * The core's business modules. Each needs its line under `capabilities.facades` in `plugin.yml`, such as
 * `catalog: read`. That line is the right to call it: the caller needs no permission of the module's own.
 */
export interface Facades {
  /** Items, units and prices. */
  readonly catalog: Pick<CatalogFacade, 'findItems' | 'measureLines' | 'priceLines'>;
  /** The company's profile and calendar. */
  readonly company: Pick<CompanyFacade, 'profile' | 'logo' | 'dayOf'>;
  /** The books. `postInvoice` needs `write`, and takes no document that belongs to an order. */
  readonly finance: Pick<FinanceFacade, 'invoicesOfOrder' | 'exchangeRate' | 'isPeriodOpen' | 'postInvoice'>;
  /** Stock. `post` needs `write`, and takes no reason that belongs to orders or to quality control. */
  readonly inventory: Pick<InventoryFacade, 'findLocations' | 'onHand' | 'findMovements' | 'post'>;
  /** Customers and suppliers. */
  readonly partners: Pick<PartnersFacade, 'findPartners' | 'requirePartner'>;
  /** Work orders. */
  readonly production: Pick<ProductionFacade, 'findWorkOrder'>;
  /** What is ordered from suppliers. */
  readonly purchaseOrders: Pick<PurchaseOrdersFacade, 'findOrder'>;
  /** What customers have ordered. */
  readonly salesOrders: Pick<SalesOrdersFacade, 'findOrder' | 'goodsToShip'>;
}
