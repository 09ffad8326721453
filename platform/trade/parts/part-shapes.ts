import { Field, integer, listOf, Optional, uuid } from '../../http/index.js';
import { code, money, positive } from '../../records/index.js';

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

/** Its quantities are exact decimal strings in the line's unit, so that they can be sent back as they are. */
export class Remainder {
  @Field(integer()) lineNo!: number;
  @Field(money(), 'The quantity that the action takes if it names no lines.') usual!: string;
  @Field(money(), 'The greatest quantity that it can take.') most!: string;
}

/** Each lists only the lines of which something is left. */
export class Remaining {
  @Field(listOf(Remainder), 'To ship or receive.') deliver!: Remainder[];
  @Field(listOf(Remainder), 'To invoice or bill.') invoice!: Remainder[];
  @Field(listOf(Remainder)) return!: Remainder[];
  @Field(listOf(Remainder)) credit!: Remainder[];
}
