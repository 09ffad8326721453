import { Decimal } from '../../../platform/decimal/index.js';
import type { Database } from '../../../platform/persistence/database.js';
import { together } from '../../../platform/persistence/together.js';
import { listParameter } from '../../../platform/persistence/list-parameter.js';
import type { Movement } from '../valuation/movement.js';
import { StockLevels, type Place } from '../valuation/stock-levels.js';

type Item = Pick<Movement, 'itemCode' | 'uomCode'>;

interface ItemRow {
  readonly itemCode: string;
  readonly quantity: string;
  readonly value: string;
  readonly lastUnitCost: string | null;
  readonly lastDate: string | null;
}

// In code order, so that two postings of the same items cannot deadlock. The idle update is what takes the lock.
const LOCK_ITEMS = {
  name: 'inventory.lock-items',
  text: `
    INSERT INTO inventory__item_stock AS stock (item_code, uom_code)
    SELECT DISTINCT * FROM unnest($1::text[], $2::text[]) ORDER BY 1
    ON CONFLICT (item_code) DO UPDATE SET quantity = stock.quantity
    RETURNING item_code AS "itemCode", quantity, value, last_unit_cost AS "lastUnitCost", last_date AS "lastDate"`,
};

const READ_BALANCES = {
  name: 'inventory.read-balances',
  text: `
    SELECT item_code AS "itemCode", location_code AS "locationCode", quantity
    FROM inventory__balance WHERE item_code = ANY(${listParameter(1, 'text')}) AND quantity > 0`,
};

/** The items that one posting holds until its commit, and their stock. */
export class LockedStock {
  readonly levels = new StockLevels();
  private readonly items = new Map<string, ItemRow>();

  constructor(private readonly database: Database) {}

  get itemCodes(): string[] {
    return [...this.items.keys()];
  }

  /** Resolves to the codes of those that were not held before. */
  async lock(items: readonly Item[]): Promise<string[]> {
    const wanted = items.filter(({ itemCode }) => !this.items.has(itemCode));
    if (wanted.length === 0) return [];
    const itemCodes = wanted.map(({ itemCode }) => itemCode);
    const [rows, balances] = await together(
      this.database.query<ItemRow>(LOCK_ITEMS, [itemCodes, wanted.map(({ uomCode }) => uomCode)]),
      // A statement of its own: one that waited for the lock would see balances as they were before it waited.
      this.database.query<Place & { quantity: string }>(READ_BALANCES, [itemCodes]),
    );
    for (const row of rows) {
      this.items.set(row.itemCode, row);
      this.levels.setItem(row.itemCode, { quantity: new Decimal(row.quantity), value: new Decimal(row.value) });
    }
    for (const balance of balances) this.levels.setPlace(balance, new Decimal(balance.quantity));
    return rows.map(({ itemCode }) => itemCode);
  }

  lastUnitCostOf(itemCode: string): string | null {
    return this.items.get(itemCode)?.lastUnitCost ?? null;
  }

  hasMovedAfter(date: string): boolean {
    return [...this.items.values()].some(({ lastDate }) => lastDate !== null && lastDate > date);
  }
}
