import { Injectable } from '@nestjs/common';
import { PartnersFacade } from '../../../api/v1/index.js';
import { documentTotals } from '../../decimal/index.js';
import { DocumentSources, pricedRows, type DocumentContent } from '../../documents/index.js';
import { Records } from '../../records/index.js';
import { TradeSide } from '../trade-side.js';

/** The data source of one side's quotes and orders. Its key is that of the side's permissions. */
@Injectable()
export class OrderDocument {
  constructor(
    private readonly partners: PartnersFacade,
    private readonly records: Records,
    private readonly side: TradeSide,
    sources: DocumentSources,
  ) {
    sources.registerRecord(side.permissions, (id) => this.read(id));
  }

  private async read(id: string): Promise<DocumentContent> {
    const order = await this.records.get(this.side.orders, id);
    const partner = (await this.partners.findPartners([order.partnerCode]))[0]!;
    const { status, validUntil } = order;
    // An order stores no sums by rate. This is the function that priced it.
    const { lines, taxes } = documentTotals(order);
    return {
      number: order.code,
      recipient: { name: order.partnerName, address: partner.billingAddress, locale: partner.locale },
      facts: [
        { label: 'date', day: order.date },
        { label: this.side.partnerRole.toLowerCase(), text: order.partnerCode },
        { label: 'reference', text: order.reference },
        { label: 'partnerTaxId', text: partner.taxId },
        { label: 'validUntil', day: order.actions.includes('confirm') ? validUntil : null },
        { label: 'deliveryDate', day: order.deliveryDate },
      ],
      note: order.note,
      rows: [{ status, paymentTerms: partner.paymentTerms?.name }],
      datasets: pricedRows({ ...order, lines, taxes }),
    };
  }
}
