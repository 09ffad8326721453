import { Injectable } from '@nestjs/common';
import { InventoryFacade, type StockMovement, type StockReason } from '../../../api/v1/index.js';
import { Decimal, sum } from '../../../platform/decimal/index.js';
import { Database } from '../../../platform/persistence/database.js';

/** Where an inspection counts the goods that left quarantine for each reason. */
const COLUMNS: Partial<Record<StockReason, string>> = {
  PURCHASE_RETURN: 'returned_quantity',
  RELEASE: 'released_quantity',
  SCRAP: 'scrapped_quantity',
  COUNT_LOSS: 'scrapped_quantity',
};

interface Holding {
  readonly id: string;
  readonly sourceCode: string | null;
  readonly held: string;
}

/** Goods can leave quarantine past their inspection. No inspection may then go on holding what is not there. */
@Injectable()
export class HoldingSettler {
  constructor(
    private readonly database: Database,
    private readonly inventory: InventoryFacade,
  ) {}

  async settle(movements: readonly StockMovement[]): Promise<void> {
    const exits = movements.filter(isExit);
    if (exits.length === 0) return;
    const rows = await this.database.query<{ itemCode: string }>(
      'SELECT DISTINCT item_code AS "itemCode" FROM quality__inspection WHERE held_quantity > 0',
    );
    const heldItems = new Set(rows.map(({ itemCode }) => itemCode));
    const ofHeldItems = exits.filter(({ itemCode }) => heldItems.has(itemCode));
    for (const exit of ofHeldItems.filter(({ reason }) => reason === 'PURCHASE_RETURN')) await this.settleReturn(exit);
    for (const exit of ofHeldItems) await this.settleShortfall(exit);
  }

  /** What an order sends back is first of all what was rejected of that order. */
  private async settleReturn(exit: StockMovement): Promise<void> {
    const own = (await this.lockHoldings(exit)).filter(({ sourceCode }) => sourceCode === exit.reference?.code);
    await this.takeFrom(own, Decimal.abs(exit.quantity), exit.reason);
  }

  private async settleShortfall(exit: StockMovement): Promise<void> {
    const holdings = await this.lockHoldings(exit);
    const [left] = await this.inventory.onHand({ itemCodes: [exit.itemCode], locationCode: exit.locationCode });
    await this.takeFrom(holdings, sum(holdings.map(({ held }) => held)).minus(left?.quantity ?? 0), exit.reason);
  }

  /** The oldest first. */
  private lockHoldings({ itemCode, locationCode }: StockMovement): Promise<Holding[]> {
    return this.database.query<Holding>(
      `SELECT id, source_code AS "sourceCode", held_quantity AS held FROM quality__inspection
       WHERE item_code = $1 AND quarantine_location_code = $2 AND held_quantity > 0
       ORDER BY created_at, id FOR NO KEY UPDATE`,
      [itemCode, locationCode],
    );
  }

  private async takeFrom(holdings: readonly Holding[], quantity: Decimal, reason: StockReason): Promise<void> {
    const column = COLUMNS[reason];
    let rest = quantity;
    for (const { id, held } of holdings) {
      if (rest.lte(0)) return;
      const share = Decimal.min(rest, held);
      await this.database.query(
        `UPDATE quality__inspection SET ${column} = ${column} + $2, version = version + 1, updated_at = now() WHERE id = $1`,
        [id, share.toFixed()],
      );
      rest = rest.minus(share);
    }
  }
}

function isExit({ reason, quantity, reference }: StockMovement): boolean {
  return reason in COLUMNS && quantity.startsWith('-') && reference?.type !== 'Inspection';
}
