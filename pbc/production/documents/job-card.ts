import { Controller, Injectable } from '@nestjs/common';
import { documentRoute, DocumentSources, type DocumentContent } from '../../../platform/documents/index.js';
import { Records } from '../../../platform/records/index.js';
import { WORK_ORDERS } from '../work-orders/work-order-shapes.js';

const PERMISSIONS = 'production.work-order';

@Controller('production/work-orders')
export class JobCardController extends documentRoute(WORK_ORDERS, PERMISSIONS, ({ code }) => ({
  path: 'production/job-card',
  name: code,
})) {}

@Injectable()
export class JobCard {
  constructor(
    private readonly records: Records,
    private readonly sources: DocumentSources,
  ) {
    sources.registerRecord(PERMISSIONS, (id) => this.read(id));
  }

  private async read(id: string): Promise<DocumentContent> {
    const order = await this.records.get(WORK_ORDERS, id);
    const items = await this.sources.itemsByCode([
      order.outputItemCode,
      ...order.inputs.map(({ itemCode }) => itemCode),
    ]);
    const described = (itemCode: string) => {
      const item = items.get(itemCode);
      return { itemCode, description: item?.name, uomCode: item?.baseUomCode };
    };
    return {
      number: order.code,
      barcode: order.code,
      facts: [
        { label: 'status', term: `status.${order.status}` },
        { label: 'due', day: order.dueDate },
        { label: 'startedOn', day: order.startedOn },
        { label: 'completedOn', day: order.completedOn },
        { label: 'order', text: order.sourceSalesOrderCode },
        { label: 'toLocation', text: order.locationCode },
      ],
      note: order.note,
      rows: [{ ...described(order.outputItemCode), quantity: order.outputQuantity }],
      datasets: {
        materials: order.inputs.map((input) => ({ ...input, ...described(input.itemCode) })),
        operations: order.operations,
      },
    };
  }
}
