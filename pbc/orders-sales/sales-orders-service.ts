import { Injectable } from '@nestjs/common';
import { SalesOrdersFacade, type OrderedQuantity, type SalesOrderStatus, type TradeOrder } from '../../api/v1/index.js';
import { QUANTITY_PLACES } from '../../platform/decimal/index.js';
import { shareBetween } from '../../platform/decimal/share-between.js';
import { orderedQuantity, OrderStore, toDeliver } from '../../platform/trade/index.js';
import { SALES } from './sales-side.js';

@Injectable()
export class SalesOrdersService extends SalesOrdersFacade {
  constructor(private readonly store: OrderStore) {
    super();
  }

  async findOrder(code: string): Promise<TradeOrder<SalesOrderStatus> | null> {
    return (await this.store.find(code)) as TradeOrder<SalesOrderStatus> | null;
  }

  async goodsToShip(code: string): Promise<OrderedQuantity[] | null> {
    const order = await this.store.find(code);
    if (!order) return null;
    if (!SALES.states.table.actionsFrom(order.status).includes('ship')) return [];
    return order.lines
      .filter((line) => line.itemType === 'GOOD' && toDeliver(line).gt(0))
      .map((line) => {
        const rest = { from: line.deliveredQuantity, to: line.quantity, of: line.quantity };
        return orderedQuantity(line, shareBetween(line.baseQuantity, rest, QUANTITY_PLACES).toFixed());
      });
  }
}
