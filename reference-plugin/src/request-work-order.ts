import type { PluginContext } from 'vibe-erp/api/v1';
import { Input } from './input.js';

export function registerWorkOrderRequest({ taskHandlers, eventBus }: PluginContext): void {
  taskHandlers.register({
    key: 'printing_shop.quote.create_work_order',
    async execute({ variables }) {
      const input = new Input(variables);
      const quoteCode = input.code('quoteCode');
      // Production makes one work order for each code, so running this again does no harm.
      const code = `WO-FROM-PRINTINGSHOP-${quoteCode}`;
      await eventBus.publish({
        topic: 'production.work-order.requested',
        payload: {
          code,
          outputItemCode: input.text('itemCode'),
          outputQuantity: input.quantity('quantity'),
          sourceReference: `plugin:printing-shop:quote:${quoteCode}`,
        },
      });
      return { workOrderCode: code, workOrderRequested: true };
    },
  });
}
