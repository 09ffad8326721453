import { Injectable } from '@nestjs/common';
import { ConflictError, message, NotFoundError, type StockMove } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Records } from '../../../platform/records/index.js';
import { StockLedger } from '../ledger/stock-ledger.js';
import { StoredMovements } from '../ledger/stored-movements.js';
import { REASONS } from '../valuation/reasons.js';
import { MOVEMENTS } from './movement-lists.js';
import type { LedgerMovement } from './movement-shapes.js';

/** Movements that are entered by hand, with no document behind them. */
@Injectable()
export class Movements {
  constructor(
    private readonly records: Records,
    private readonly ledger: StockLedger,
    private readonly stored: StoredMovements,
  ) {}

  async get(id: string | undefined): Promise<LedgerMovement> {
    const [movement] = await this.records.where(MOVEMENTS, 'record.id = $1', [id]);
    if (!movement) throw new NotFoundError(message('records.not-found', { noun: message('inventory.movement'), id }));
    return movement;
  }

  async enter({ date, note, ...move }: StockMove & { date?: string; note?: string }): Promise<LedgerMovement> {
    const { lines } = await this.ledger.post({ date, note, lines: [{ ...move, path: '' }] });
    const movementId = lines[0]?.movementId;
    if (movementId) return this.get(movementId);
    throw invalidFields([{ field: 'itemCode', message: message('inventory.line.service', { code: move.itemCode }) }]);
  }

  /** Resolves to the reversal. */
  async reverse(id: string): Promise<LedgerMovement> {
    const { referenceCode, reason, postingId } = await this.get(id);
    if (referenceCode) throw new ConflictError(message('inventory.movement.of-document', { referenceCode }));
    const isHalfOfTransfer = REASONS[reason].direction === 'across';
    const movements = await (isHalfOfTransfer ? this.stored.ofPosting(postingId) : this.stored.withId(id));
    const reversals = await this.ledger.reverse(movements);
    return this.get(reversals.find(({ reversalOf }) => reversalOf === id)?.id);
  }
}
