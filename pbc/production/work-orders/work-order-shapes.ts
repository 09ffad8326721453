import type { WorkOrderStatus } from '../../../api/v1/index.js';
import { anyObject, date, Field, listOf, nullable, oneOf, Optional, text } from '../../../platform/http/index.js';
import {
  code,
  combine,
  dayOrInstant,
  number,
  positive,
  StoredRecord,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';
import { actionsByStatus, withNumbers } from '../../../platform/records/lists/computed-fields.js';
import { Material, MAX_MATERIALS } from '../bills/bill-shapes.js';
import { Operation } from '../routings/routing-shapes.js';
import { NOUN, STATES, STATUSES } from './work-order-states.js';

const workOrderCode = code({ max: 100 });

export class NewInput extends Material {
  @Optional(code(), 'From where it is taken.') locationCode?: string;
}

const inputs = listOf(NewInput, { max: MAX_MATERIALS });

class Output {
  @Field(code()) outputItemCode!: string;
  @Field(positive(), "In the item's base unit.") outputQuantity!: string;
}

class Notes {
  @Optional(nullable(date())) dueDate?: string | null;
  @Optional(nullable(text({ max: 500 })), 'What asked for it.') sourceReference?: string | null;
  @Optional(nullable(text({ min: 0, max: 4000 }))) note?: string | null;
  @Optional(anyObject(), 'Custom fields.') ext?: object;
}

/** The payload of `WORK_ORDER_REQUESTED`. */
export class RequestedWorkOrder extends combine(Output, Notes) {
  @Field(workOrderCode) code!: string;
}

export class NewWorkOrder extends combine(Output, Notes) {
  @Optional(workOrderCode, 'The next of its number series if left out. It never changes.') code?: string;
  @Optional(inputs, "For the whole work order. By the item's bill of materials if left out.") inputs?: NewInput[];
  @Optional(code(), 'Where the output goes.') locationCode?: string;
  @Optional(code()) sourceSalesOrderCode?: string;
}

export class WorkOrderChange extends combine(Notes, VersionCheck) {
  @Optional(positive(), 'The inputs grow and shrink with it, unless they are given too.') outputQuantity?: string;
  @Optional(inputs, 'Replaces the list.') inputs?: NewInput[];
  @Optional(nullable(code())) locationCode?: string | null;
}

export class DatedStep extends VersionCheck {
  @Optional(dayOrInstant(), 'Today if left out.') date?: string;
}

export class StockStep extends DatedStep {
  @Optional(code(), "Where the output is. The work order's if left out.") locationCode?: string;
  @Optional(code(), 'For inputs with no location of their own. The same as the output if left out.')
  inputLocationCode?: string;
  @Optional(inputs, 'What was really used. In proportion to the plan if left out.') inputs?: NewInput[];
}

export class Completion extends StockStep {
  @Optional(positive(), 'The good output. What is planned and not spoiled, if left out.') quantity?: string;
}

export class Scrapping extends StockStep {
  @Field(positive(), 'Of the output.') quantity!: string;
  @Optional(text({ min: 0, max: 1000 }), 'Why. It stands on the stock movements.') note?: string;
}

class WorkOrderInput {
  @Field(code()) itemCode!: string;
  @Field(number(), "For the whole work order, in the item's base unit.") quantity!: number;
  @Field(nullable(code())) locationCode!: string | null;
}

class PlannedOperation extends Operation {
  @Field(number()) plannedMinutes!: number;
}

class Progress {
  @Field(workOrderCode) code!: string;
  @Field(oneOf(STATUSES)) status!: WorkOrderStatus;
  @Field(code()) outputItemCode!: string;
  @Field(number()) outputQuantity!: number;
  @Field(number(), 'What went into stock.') completedQuantity!: number;
  @Field(number(), 'Scrapped while it was being made.') spoiledQuantity!: number;
  @Field(number(), 'Scrapped once it was finished.') scrappedQuantity!: number;
  @Field(nullable(code())) locationCode!: string | null;
  @Field(nullable(date())) startedOn!: string | null;
  @Field(nullable(date())) completedOn!: string | null;
  @Field(nullable(code())) sourceSalesOrderCode!: string | null;
}

export class WorkOrder extends combine(StoredRecord, Progress, Notes) {
  @Field(listOf(WorkOrderInput)) inputs!: WorkOrderInput[];
  @Field(listOf(PlannedOperation)) operations!: PlannedOperation[];
  @Field(listOf(text()), 'What its status allows next.') actions!: string[];
}

export const WORK_ORDERS: RecordKind<WorkOrder> = {
  name: 'work-orders',
  noun: NOUN,
  entity: 'WorkOrder',
  shape: WorkOrder,
  table: 'production__work_order',
  sql: {
    inputs: withNumbers('record.inputs', 'quantity'),
    operations: withNumbers('record.operations', 'setupMinutes', 'minutesPerUnit', 'plannedMinutes'),
    actions: actionsByStatus(STATES, STATUSES),
  },
  search: ['code', 'outputItemCode', 'sourceSalesOrderCode', 'sourceReference'],
  order: '-createdAt,code',
};
