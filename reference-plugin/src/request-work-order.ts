import { WORK_ORDER_REQUESTED, type EventBus, type PluginContext, type WorkOrderRequest } from 'vibe-erp/api/v1';
import { Input } from './input.js';

export function registerWorkOrderRequest({ taskHandlers, eventBus }: PluginContext): void {
  taskHandlers.register({
    key: 'printing_shop.quote.create_work_order',
    execute({ variables }) {
      const input = new Input(variables);
      return requestWorkOrder(eventBus, input.code('quoteCode'), {
        outputItemCode: input.text('itemCode'),
        outputQuantity: input.quantity('quantity'),
      });
    },
  });
}

export function workOrderCodeOf(quoteCode: string): string {
  return `WO-FROM-PRINTINGSHOP-${quoteCode}`;
}

/** Production makes one work order for each code, so asking again does no harm. Returns the variables to set. */
export async function requestWorkOrder(
  eventBus: EventBus,
  quoteCode: string,
  job: Pick<WorkOrderRequest, 'outputItemCode' | 'outputQuantity' | 'ext'>,
) {
  const code = workOrderCodeOf(quoteCode);
  const sourceReference = `plugin:printing-shop:quote:${quoteCode}`;
  await eventBus.publish({ topic: WORK_ORDER_REQUESTED, payload: { code, ...job, sourceReference } });
  return { workOrderCode: code, workOrderRequested: true };
}
