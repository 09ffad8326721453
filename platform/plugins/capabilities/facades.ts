import { z } from 'zod';
import {
  CatalogFacade,
  CompanyFacade,
  FinanceFacade,
  InventoryFacade,
  PartnersFacade,
  ProductionFacade,
  PurchaseOrdersFacade,
  SalesOrdersFacade,
  type Facades,
} from '../../../api/v1/index.js';
import * as given from './facade-arguments.js';

export interface OfferedMethod<Args = unknown[]> {
  readonly access: 'read' | 'write';
  readonly args: z.ZodType<Args>;
}

export interface OfferedFacade {
  /** The class by which Nest provides it. */
  readonly token: abstract new () => object;
  readonly methods: Readonly<Record<string, OfferedMethod>>;
}

/** Makes the compiler hold the table to the API: every method, and arguments of the right types. */
type Offer<Facade> = {
  readonly token: abstract new () => Facade;
  readonly methods: {
    readonly [Name in keyof Facade]: Facade[Name] extends (...args: infer Args) => unknown
      ? OfferedMethod<Args>
      : never;
  };
};

const withAccess =
  (access: OfferedMethod['access']) =>
  <Items extends [] | [z.ZodType, ...z.ZodType[]]>(...items: Items) => ({
    access,
    args: z.tuple(items as [z.ZodType]) as unknown as z.ZodType<{ [Index in keyof Items]: z.output<Items[Index]> }>,
  });
const read = withAccess('read');
const write = withAccess('write');

/** What plug-ins may call. A facade's other methods are for the core's modules alone. */
export const FACADES: Readonly<Record<string, OfferedFacade>> = {
  catalog: {
    token: CatalogFacade,
    methods: {
      findItems: read(given.codes),
      measureLines: read(given.itemQuantities),
      priceLines: read(given.priceRequest),
    },
  },
  company: { token: CompanyFacade, methods: { profile: read(), logo: read(), dayOf: read(given.optionalMoment) } },
  finance: {
    token: FinanceFacade,
    methods: {
      invoicesOfOrder: read(z.guid()),
      exchangeRate: read(given.currency, given.day),
      isPeriodOpen: read(given.day),
      postInvoice: write(given.invoiceRequest),
    },
  },
  inventory: {
    token: InventoryFacade,
    methods: {
      findLocations: read(given.codes),
      onHand: read(given.stockFilter),
      findMovements: read(given.movementFilter),
      post: write(given.stockPosting),
    },
  },
  partners: {
    token: PartnersFacade,
    methods: { findPartners: read(given.codes), requirePartner: read(given.code, z.enum(['CUSTOMER', 'SUPPLIER'])) },
  },
  production: { token: ProductionFacade, methods: { findWorkOrder: read(given.code) } },
  purchaseOrders: { token: PurchaseOrdersFacade, methods: { findOrder: read(given.code) } },
  salesOrders: { token: SalesOrdersFacade, methods: { findOrder: read(given.code), goodsToShip: read(given.code) } },
} satisfies { [Name in keyof Facades]: Offer<Facades[Name]> };

export const FACADE_NAMES = Object.keys(FACADES);
