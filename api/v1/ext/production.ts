import { defineTopic } from '../events.js';

/** `SCRAPPED` means that all of it was spoiled before it was finished. */
export type WorkOrderStatus = 'DRAFT' | 'IN_PROGRESS' | 'COMPLETED' | 'SCRAPPED' | 'CANCELLED';

/** A material that a work order needs. */
export interface ProductionInput {
  /** A good. */
  readonly itemCode: string;
  /** For the whole work order, in the item's base unit. */
  readonly quantity: string;
  /** From where it is taken; null if that is said on completing. */
  readonly locationCode: string | null;
}

/** A step of a work order. */
export interface ProductionOperation {
  /** What is done. */
  readonly name: string;
  /** The machine or place. */
  readonly workCenter: string | null;
  /** Set-up and running time for the whole work order. */
  readonly plannedMinutes: string;
}

/** A work order. Quantities are in the base unit of their item. */
export interface ProductionOrder {
  /** A UUID. */
  readonly id: string;
  /** It never changes. */
  readonly code: string;
  /** Grows with each change. */
  readonly version: number;
  /** How far it has come. */
  readonly status: WorkOrderStatus;
  /** What is made. */
  readonly outputItemCode: string;
  /** How much is planned. */
  readonly outputQuantity: string;
  /** How much went into stock. */
  readonly completedQuantity: string;
  /** How much was spoiled while it was being made. */
  readonly spoiledQuantity: string;
  /** How much of the finished output was written off. */
  readonly scrappedQuantity: string;
  /** Where the output goes, or went. */
  readonly locationCode: string | null;
  /** When it is wanted. */
  readonly dueDate: string | null;
  /** The sales order that it is for. */
  readonly sourceSalesOrderCode: string | null;
  /** What asked for it, in the asker's own words. */
  readonly sourceReference: string | null;
  /** The materials, as planned. */
  readonly inputs: readonly ProductionInput[];
  /** The steps, in order. */
  readonly operations: readonly ProductionOperation[];
  /** Custom fields. */
  readonly ext: Readonly<Record<string, unknown>>;
}

/** Work orders. To have one made, publish `WORK_ORDER_REQUESTED`. */
export abstract class ProductionFacade {
  /** Null if there is none with this code. */
  abstract findWorkOrder(code: string): Promise<ProductionOrder | null>;
}

/** Asks for a draft work order. */
export interface WorkOrderRequest {
  /** Up to 100 characters. If a work order has this code already, nothing happens. */
  readonly code: string;
  /** A good. Its bill of materials gives the inputs. */
  readonly outputItemCode: string;
  /** Above zero, in the item's base unit. */
  readonly outputQuantity: number | string;
  /** What asks for it, such as `plugin:shop:quote:Q-7`. Up to 500 characters. */
  readonly sourceReference?: string | null;
  /** When it is wanted. */
  readonly dueDate?: string | null;
  /** Custom fields of `WorkOrder`. */
  readonly ext?: Readonly<Record<string, unknown>>;
}

/** A work order as it is after a step. */
export type WorkOrderEvent = Omit<ProductionOrder, 'inputs' | 'operations' | 'ext' | 'version'>;

/** Anyone may publish it. Production answers in the same transaction, and throws `ValidationError` at a bad request. */
export const WORK_ORDER_REQUESTED = defineTopic<WorkOrderRequest>('production.work-order.requested');

/** Work has begun. */
export const WORK_ORDER_STARTED = defineTopic<WorkOrderEvent>('production.work-order.started');

/** The inputs are consumed and the output is in stock. */
export const WORK_ORDER_COMPLETED = defineTopic<WorkOrderEvent>('production.work-order.completed');

/** Unfinished or finished output was written off. */
export const WORK_ORDER_SCRAPPED = defineTopic<WorkOrderEvent>('production.work-order.scrapped');

/** It was called off, by hand or with its sales order. */
export const WORK_ORDER_CANCELLED = defineTopic<WorkOrderEvent>('production.work-order.cancelled');
