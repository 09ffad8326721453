import { Injectable } from '@nestjs/common';
import { PurchaseOrdersFacade, type PurchaseOrderStatus, type TradeOrder } from '../../api/v1/index.js';
import { OrderStore } from '../../platform/trade/index.js';

@Injectable()
export class PurchaseOrdersService extends PurchaseOrdersFacade {
  constructor(private readonly store: OrderStore) {
    super();
  }

  async findOrder(code: string): Promise<TradeOrder<PurchaseOrderStatus> | null> {
    return (await this.store.find(code)) as TradeOrder<PurchaseOrderStatus> | null;
  }
}
