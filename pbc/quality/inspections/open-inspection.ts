import { Injectable } from '@nestjs/common';
import {
  CatalogFacade,
  CompanyFacade,
  ConflictError,
  InventoryFacade,
  message,
  type Message,
  type StockMovement,
  type StockReason,
} from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Records } from '../../../platform/records/index.js';
import { Plans } from '../plans/plans.js';
import { INSPECTIONS, type Findings, type Inspection, type NewInspection } from './inspection-shapes.js';

export const INSPECTION_SERIES = { code: 'inspection', prefix: 'QC-', gapless: false };

/** The movements that can be inspected, and the setting of a plan that asks for it. */
const PLAN_SETTINGS: Partial<Record<StockReason, 'onReceipt' | 'onProduction'>> = {
  RECEIPT: 'onReceipt',
  PURCHASE_RECEIPT: 'onReceipt',
  PRODUCTION_OUTPUT: 'onProduction',
};

/** Opens inspections: when a user asks, and when goods arrive that have a plan. */
@Injectable()
export class InspectionOpener {
  constructor(
    private readonly records: Records,
    private readonly catalog: CatalogFacade,
    private readonly company: CompanyFacade,
    private readonly inventory: InventoryFacade,
    private readonly plans: Plans,
  ) {}

  async openOnRequest({ movementId, sourceCode, itemCode, ...findings }: NewInspection): Promise<Inspection> {
    const arrival = await this.findArrival({ movementId, sourceCode, itemCode });
    const plan = (await this.plans.of([arrival.itemCode])).get(arrival.itemCode);
    return this.open(arrival, { ...findings, checks: findings.checks ?? plan?.checks });
  }

  async openAsPlanned(movements: readonly StockMovement[]): Promise<void> {
    const arrivals = movements.filter(isArrival);
    if (arrivals.length === 0) return;
    const plans = await this.plans.of(arrivals.map(({ itemCode }) => itemCode));
    for (const arrival of arrivals) {
      const [plan, setting] = [plans.get(arrival.itemCode), PLAN_SETTINGS[arrival.reason]];
      if (setting && plan?.[setting]) await this.open(arrival, { checks: plan.checks });
    }
  }

  private async open(arrival: StockMovement, findings: Findings): Promise<Inspection> {
    const { movementId, reference, itemCode, locationCode, quantity } = arrival;
    const [item] = await this.catalog.findItems([itemCode]);
    return this.records.create(INSPECTIONS, {
      ...findings,
      code: await this.company.nextNumber(INSPECTION_SERIES.code),
      movementId,
      sourceType: reference?.type,
      sourceCode: reference?.code,
      itemCode,
      uomCode: item?.baseUomCode,
      locationCode,
      quantity,
    });
  }

  private findArrival({ movementId, sourceCode, itemCode }: NewInspection): Promise<StockMovement> {
    if (movementId && !sourceCode && !itemCode) return this.arrivalWithId(movementId);
    if (sourceCode && !movementId) return this.nextArrivalOf(sourceCode, itemCode);
    throw wrong('sourceCode', message('quality.inspection.one-source'));
  }

  private async arrivalWithId(movementId: string): Promise<StockMovement> {
    const [arrival] = (await this.inventory.findMovements({ movementId })).filter(isArrival);
    if (!arrival) throw wrong('movementId', message('quality.inspection.no-arrival'));
    const [open] = await this.records.where(INSPECTIONS, `movement_id = $1 AND status = 'PENDING'`, [movementId]);
    if (open) throw new ConflictError(message('quality.inspection.exists', { code: open.code }));
    return arrival;
  }

  private async nextArrivalOf(sourceCode: string, itemCode: string | undefined): Promise<StockMovement> {
    const arrivals = (await this.inventory.findMovements({ referenceCode: sourceCode }))
      .filter(isArrival)
      .filter((arrival) => itemCode === undefined || arrival.itemCode === itemCode);
    const itemCodes = [...new Set(arrivals.map((arrival) => arrival.itemCode))];
    if (itemCodes.length === 0)
      throw wrong('sourceCode', message('quality.inspection.nothing-arrived', { sourceCode }));
    if (itemCodes.length > 1) throw wrong('itemCode', message('quality.inspection.which-item', { itemCodes }));

    const inspections = await this.records.where(
      INSPECTIONS,
      `movement_id = ANY($1) AND status <> 'CANCELLED' ORDER BY created_at DESC`,
      [arrivals.map(({ movementId }) => movementId)],
    );
    const inspected = new Set(inspections.map(({ movementId }) => movementId));
    const arrival = arrivals.find(({ movementId }) => !inspected.has(movementId));
    if (!arrival) throw new ConflictError(message('quality.inspection.exists', { code: inspections[0]?.code }));
    return arrival;
  }
}

function isArrival({ reason, reversalOf }: StockMovement): boolean {
  return reason in PLAN_SETTINGS && reversalOf === null;
}

function wrong(field: string, problem: Message): Error {
  return invalidFields([{ field, message: problem }]);
}
