import { Controller, Injectable } from '@nestjs/common';
import { documentRoute, DocumentSources, type DocumentContent } from '../../../platform/documents/index.js';
import { Records } from '../../../platform/records/index.js';
import { PICK_LISTS } from './pick-list-shapes.js';

const PERMISSIONS = 'warehousing.pick-list';

@Controller('warehousing/pick-lists')
export class PickListDocumentController extends documentRoute(PICK_LISTS, PERMISSIONS, ({ code }) => ({
  path: 'stock/pick-list',
  name: code,
})) {}

@Injectable()
export class PickListDocument {
  constructor(
    private readonly records: Records,
    private readonly sources: DocumentSources,
  ) {
    sources.registerRecord(PERMISSIONS, (id) => this.read(id));
  }

  private async read(id: string): Promise<DocumentContent> {
    const list = await this.records.get(PICK_LISTS, id);
    const items = await this.sources.itemsByCode(list.lines.map(({ itemCode }) => itemCode));
    return {
      number: list.code,
      barcode: list.code,
      facts: [
        { label: 'status', term: `status.${list.status}` },
        { label: 'date', day: list.date },
        { label: 'order', text: list.salesOrderCode },
        { label: 'toLocation', text: list.toLocationCode },
      ],
      note: list.note,
      rows: list.lines.map(({ locationCode, itemCode, quantity, uomCode }) => {
        const item = items.get(itemCode);
        return {
          locationCode,
          itemCode,
          description: item?.name,
          barcode: item?.barcode ?? itemCode,
          quantity,
          uomCode,
        };
      }),
    };
  }
}
