import { Injectable } from '@nestjs/common';
import { ConflictError, InventoryFacade, message, type StockMove, type StockMovement } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { INSPECTIONS, type Disposal, type Inspection, type Release } from './inspection-shapes.js';
import { InspectionLock, type LockedInspection } from './lock-inspection.js';

/** The three ways out of quarantine for what an inspection has rejected. */
@Injectable()
export class RejectedStock {
  constructor(
    private readonly database: Database,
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

  /** What a purchase order sends back from quarantine is no longer held by its inspections, the oldest first. */
  async noteReturn({ reference, itemCode, locationCode, quantity }: StockMovement): Promise<void> {
    await this.database.query(
      `WITH holding AS (
         SELECT id, held_quantity, created_at FROM quality__inspection
         WHERE (source_type, source_code, item_code, quarantine_location_code) = ($1, $2, $3, $4) AND held_quantity > 0
         ORDER BY id FOR NO KEY UPDATE
       ), shares AS (
         SELECT id, least(held_quantity, abs($5::numeric) + held_quantity - sum(held_quantity) OVER (ORDER BY created_at, id)) AS share
         FROM holding
       )
       UPDATE quality__inspection inspection
       SET returned_quantity = returned_quantity + share, version = version + 1, updated_at = now()
       FROM shares WHERE shares.id = inspection.id AND share > 0`,
      [reference?.type, reference?.code, itemCode, locationCode, quantity],
    );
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
