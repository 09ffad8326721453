import { Injectable } from '@nestjs/common';
import { ConflictError, InventoryFacade, message, type StockMove } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { Records } from '../../../platform/records/index.js';
import { INSPECTIONS, type Disposal, type Inspection, type Release } from './inspection-shapes.js';
import { InspectionLock, type LockedInspection } from './lock-inspection.js';

/** Releases or scraps what an inspection holds in quarantine. */
@Injectable()
export class RejectedStock {
  constructor(
    private readonly records: Records,
    private readonly inventory: InventoryFacade,
    private readonly lock: InspectionLock,
  ) {}

  async release(id: string, release: Release): Promise<Inspection> {
    const locked = await this.lock.takeFor('release', id, release);
    const { toLocationCode = locked.inspection.locationCode } = release;
    const moved = await this.takeOut(locked, release, { reason: 'RELEASE', toLocationCode });
    return this.records.save(INSPECTIONS, locked.inspection, {
      releasedQuantity: moved.plus(locked.exact.releasedQuantity),
    });
  }

  async scrap(id: string, disposal: Disposal): Promise<Inspection> {
    const locked = await this.lock.takeFor('scrap', id, disposal);
    const moved = await this.takeOut(locked, disposal, { reason: 'SCRAP' });
    return this.records.save(INSPECTIONS, locked.inspection, {
      scrappedQuantity: moved.plus(locked.exact.scrappedQuantity),
    });
  }

  private async takeOut(
    { inspection, exact }: LockedInspection,
    disposal: Disposal,
    way: Pick<StockMove, 'reason' | 'toLocationCode'>,
  ): Promise<Decimal> {
    const { code, itemCode, uomCode, quarantineLocationCode: locationCode } = inspection;
    const held = new Decimal(exact.heldQuantity);
    const { quantity = held.toFixed(), note } = disposal;
    if (held.isZero() || held.lt(quantity)) {
      throw new ConflictError(message('quality.inspection.not-held', { code, held: held.toFixed(), uomCode }));
    }
    const lines = [{ ...way, itemCode, locationCode, quantity, path: '' }];
    await this.inventory.post({ reference: { type: 'Inspection', code }, note, lines });
    return new Decimal(quantity);
  }
}
