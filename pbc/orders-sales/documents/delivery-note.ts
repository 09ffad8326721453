import { Injectable } from '@nestjs/common';
import { PartnersFacade } from '../../../api/v1/index.js';
import { DocumentSources, OfRecord, type DocumentContent } from '../../../platform/documents/index.js';
import { Records } from '../../../platform/records/index.js';
import { SALES } from '../sales-side.js';

@Injectable()
export class DeliveryNote {
  constructor(
    private readonly partners: PartnersFacade,
    private readonly records: Records,
    sources: DocumentSources,
  ) {
    sources.register({
      key: 'orders.shipment',
      permission: `${SALES.permissions}.read`,
      parameters: OfRecord,
      read: ({ RECORD_ID }) => this.read(RECORD_ID),
    });
  }

  private async read(id: string): Promise<DocumentContent> {
    const shipment = await this.records.get(SALES.deliveries, id);
    const order = await this.records.get(SALES.orders, shipment.orderId);
    const partner = (await this.partners.findPartners([shipment.partnerCode]))[0]!;
    const ordered = new Map(order.lines.map(({ lineNo, quantity }) => [lineNo, quantity]));
    return {
      number: shipment.number,
      recipient: { name: order.partnerName, address: partner.shippingAddress, locale: partner.locale },
      facts: [
        { label: 'date', day: shipment.date },
        { label: 'customer', text: shipment.partnerCode },
        { label: 'order', text: shipment.orderCode },
        { label: 'reference', text: order.reference },
        { label: 'shipmentReference', text: shipment.reference },
      ],
      note: shipment.note,
      rows: shipment.lines.map(({ lineNo, itemCode, description, quantity, uomCode }) => {
        const orderedQuantity = ordered.get(lineNo);
        return { kind: shipment.kind, lineNo, itemCode, description, orderedQuantity, quantity, uomCode };
      }),
    };
  }
}
