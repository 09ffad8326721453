import { Module, type Provider } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { Deliveries } from './deliveries/deliveries.js';
import { OrderInvoices } from './invoices/order-invoices.js';
import { Drafts } from './orders/drafts.js';
import { Lifecycle } from './orders/lifecycle.js';
import { OrderStore } from './orders/order-store.js';
import { TradeSide } from './trade-side.js';

/** Sales and purchasing each get their own set of these, working on their own tables. */
export function tradeProviders(side: TradeSide): Provider[] {
  return [{ provide: TradeSide, useValue: side }, OrderStore, Drafts, Lifecycle, Deliveries, OrderInvoices];
}

@Module({})
class TradeModule {}

/** Brings only the messages that sales and purchasing share. */
export const tradeModule: ErpModule = {
  name: 'trade',
  nestModule: TradeModule,
  folder: new URL('.', import.meta.url),
};
