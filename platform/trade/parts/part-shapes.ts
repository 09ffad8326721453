import { integer, Optional, uuid } from '../../http/index.js';
import { code, positive } from '../../records/index.js';

/** Names lines of an order in any of three ways. */
export class PartRequest {
  @Optional(integer({ min: 1 })) lineNo?: number;
  @Optional(uuid()) lineId?: string;
  @Optional(code(), 'If several lines have this item, they are used up in order.') itemCode?: string;
  @Optional(positive(), "In the line's unit. All that is left, if left out.") quantity?: string;
}

export class DeliveryPartRequest extends PartRequest {
  @Optional(code(), "In place of the request's.") locationCode?: string;
}
