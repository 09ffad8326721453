import { message } from '../../../api/v1/index.js';
import { date, Field, integer, listOf, nullable, oneOf, Optional, text, uuid } from '../../http/index.js';
import { code, dayOrInstant, number, StoredRecord, VersionCheck, type RecordKind } from '../../records/index.js';
import { withNumbers } from '../../records/lists/computed-fields.js';
import { MAX_LINES } from '../orders/order-shapes.js';
import { DeliveryPartRequest } from '../parts/part-shapes.js';

export class DeliveryRequest extends VersionCheck {
  @Optional(code(), 'Where the goods leave or arrive. Services need none.') locationCode?: string;
  @Optional(listOf(DeliveryPartRequest, { min: 1, max: MAX_LINES }), 'All that is left, if left out.')
  lines?: DeliveryPartRequest[];
  @Optional(dayOrInstant(), 'Today if left out.') date?: string;
  @Optional(text(), "Such as a tracking number, or the supplier's delivery note.") reference?: string;
  @Optional(text({ min: 0, max: 1000 })) note?: string;
}

class DeliveryLine {
  @Field(integer(), "The order's line.") lineNo!: number;
  @Field(code()) itemCode!: string;
  @Field(text({ max: 1000 })) description!: string;
  @Field(number()) quantity!: number;
  @Field(code()) uomCode!: string;
  @Field(nullable(code()), 'Null for a service.') locationCode!: string | null;
}

/** A shipment, a receipt, or the return of one. It never changes. */
export class Delivery extends StoredRecord {
  @Field(code()) number!: string;
  @Field(oneOf(['DELIVERY', 'RETURN'])) kind!: string;
  @Field(date()) date!: string;
  @Field(uuid()) orderId!: string;
  @Field(code()) orderCode!: string;
  @Field(code()) partnerCode!: string;
  @Field(nullable(text())) reference!: string | null;
  @Field(nullable(text({ min: 0, max: 1000 }))) note!: string | null;
  @Field(listOf(DeliveryLine)) lines!: DeliveryLine[];
}

export function deliveryList(name: string, module: string): RecordKind<Delivery> {
  return {
    name,
    noun: message('trade.delivery.noun'),
    shape: Delivery,
    table: `${module}__delivery`,
    joins: `JOIN ${module}__order parent ON parent.id = record.order_id`,
    sql: {
      orderCode: 'parent.code',
      partnerCode: 'parent.partner_code',
      lines: withNumbers('record.lines', 'quantity'),
    },
    search: ['number', 'orderCode', 'partnerCode', 'reference'],
    order: '-date,-number',
  };
}
