import { Injectable } from '@nestjs/common';
import { ConflictError, message, STOCK_MOVED, type StockMovement } from '../../../api/v1/index.js';
import { Events } from '../../../platform/events/events.js';
import { Records } from '../../../platform/records/index.js';
import { INSPECTIONS } from './inspection-shapes.js';
import { InspectionOpener } from './open-inspection.js';
import { HoldingSettler } from './settle-holdings.js';

/** Keeps inspections in step with the stock ledger, so that no other module needs to know of them. */
@Injectable()
export class StockFollower {
  constructor(
    private readonly records: Records,
    private readonly opener: InspectionOpener,
    private readonly settler: HoldingSettler,
    events: Events,
  ) {
    events.forOwner('core:quality').subscribe(STOCK_MOVED, ({ payload }) => this.follow(payload.changes));
  }

  private async follow(movements: readonly StockMovement[]): Promise<void> {
    await this.opener.openAsPlanned(movements);
    await this.cancelInspectionsOf(movements.flatMap(({ reversalOf }) => reversalOf ?? []));
    await this.settler.settle(movements);
  }

  private async cancelInspectionsOf(reversedIds: readonly string[]): Promise<void> {
    if (reversedIds.length === 0) return;
    const condition = 'movement_id = ANY($1) ORDER BY id FOR NO KEY UPDATE';
    for (const inspection of await this.records.where(INSPECTIONS, condition, [reversedIds])) {
      const { code, status, heldQuantity } = inspection;
      if (heldQuantity > 0) throw new ConflictError(message('quality.inspection.still-holds', { code }));
      if (status === 'PENDING') await this.records.save(INSPECTIONS, inspection, { status: 'CANCELLED' });
    }
  }
}
