import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/persistence/database.js';
import { Records, type VersionCheck } from '../../../platform/records/index.js';
import { INSPECTION_STATES, INSPECTIONS, type Inspection, type InspectionAction } from './inspection-shapes.js';

/** An answer's quantities are JSON numbers, which will not do for arithmetic. */
export type ExactQuantities = Record<'quantity' | 'heldQuantity' | 'releasedQuantity' | 'scrappedQuantity', string>;

export interface LockedInspection {
  readonly inspection: Inspection;
  readonly exact: ExactQuantities;
}

@Injectable()
export class InspectionLock {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
  ) {}

  /** @throws ConflictError if its state does not allow the action. */
  async takeFor(action: InspectionAction, id: string, check: VersionCheck): Promise<LockedInspection> {
    const inspection = await this.records.lock(INSPECTIONS, id, check);
    INSPECTION_STATES.require(action, inspection);
    const [exact] = await this.database.query<ExactQuantities>(
      `SELECT quantity, held_quantity AS "heldQuantity", released_quantity AS "releasedQuantity",
         scrapped_quantity AS "scrappedQuantity"
       FROM quality__inspection WHERE id = $1`,
      [id],
    );
    if (!exact) throw new Error(`The locked inspection ${id} is gone.`);
    return { inspection, exact };
  }
}
