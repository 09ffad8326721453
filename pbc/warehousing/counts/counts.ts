import { Injectable } from '@nestjs/common';
import { ConflictError, InventoryFacade, message, ValidationError, type StockMove } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records, type VersionCheck } from '../../../platform/records/index.js';
import { DocumentChecks } from '../documents/document-checks.js';
import { MAX_LINES } from '../documents/document-shapes.js';
import { StockDocuments } from '../documents/stock-documents.js';
import { COUNTS, type Count, type CountChange, type CountedLine, type NewCount } from './count-shapes.js';

interface Tally {
  readonly itemCode: string;
  readonly uomCode: string;
  readonly expectedQuantity: string;
  readonly countedQuantity: string | null;
  readonly unitCost: string | null;
}

const TALLY_FIELDS = ['itemCode', 'uomCode', 'expectedQuantity', 'countedQuantity', 'unitCost'] as const;

/**
 * A count books the difference that was seen when each line was counted. So trade can go on: what moves between the
 * counting and the confirmation is not undone.
 */
@Injectable()
export class Counts {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly inventory: InventoryFacade,
    private readonly checks: DocumentChecks,
    private readonly documents: StockDocuments,
  ) {}

  async create({ lines, ...values }: NewCount): Promise<Count> {
    const { locationCode } = values;
    await this.checks.requireLocations({ locationCode });
    await this.requireNoOpenCount(locationCode);
    const listed = lines ?? (await this.inventory.onHand({ locationCode })).map(({ itemCode }) => ({ itemCode }));
    return this.documents.create(COUNTS, values, merge([], await this.tally(locationCode, listed)));
  }

  async update(id: string, { lines, ...change }: CountChange): Promise<Count> {
    const count = await this.documents.lockFor('update', COUNTS, id, change);
    if (lines) {
      const stored = await this.documents.readLines<Tally>(COUNTS, id, TALLY_FIELDS);
      await this.documents.writeLines(COUNTS, id, merge(stored, await this.tally(count.locationCode, lines)));
    }
    return this.records.save(COUNTS, count, change);
  }

  async confirm(id: string, check: VersionCheck): Promise<Count> {
    const count = await this.documents.lockFor('confirm', COUNTS, id, check);
    const tallies = await this.documents.readLines<Tally>(COUNTS, id, TALLY_FIELDS);
    if (tallies.every(({ countedQuantity }) => countedQuantity === null)) {
      throw new ConflictError(message('warehousing.count.nothing-counted', { code: count.code }));
    }
    return this.documents.confirm(
      COUNTS,
      count,
      tallies.flatMap((tally) => adjustmentsFor(tally, count.locationCode)),
    );
  }

  private async requireNoOpenCount(locationCode: string): Promise<void> {
    await this.database.query(`SELECT pg_advisory_xact_lock(hashtext('warehousing.count'), hashtext($1))`, [
      locationCode,
    ]);
    const [open] = await this.records.where(COUNTS, `status = 'DRAFT' AND location_code = $1`, [locationCode]);
    if (open) throw new ConflictError(message('warehousing.count.open', { code: open.code, locationCode }));
  }

  private async tally(locationCode: string, lines: readonly CountedLine[]): Promise<Tally[]> {
    requireEachItemOnce(lines);
    const goods = await this.checks.measureGoods(
      lines.map(({ itemCode, uomCode, countedQuantity = '0' }) => ({ itemCode, uomCode, quantity: countedQuantity })),
    );
    const stock = await this.inventory.onHand({ locationCode, itemCodes: goods.map(({ itemCode }) => itemCode) });
    const expected = new Map(stock.map(({ itemCode, quantity }) => [itemCode, quantity]));
    return goods.map(({ itemCode, uomCode, quantity }, index) => ({
      itemCode,
      uomCode,
      expectedQuantity: expected.get(itemCode) ?? '0',
      countedQuantity: lines[index]?.countedQuantity === undefined ? null : quantity,
      unitCost: lines[index]?.unitCost ?? null,
    }));
  }
}

/** A form sends all of its lines again. One whose count has not changed keeps what was expected at its counting. */
function merge(stored: readonly Tally[], entered: readonly Tally[]): Tally[] {
  const byItem = new Map(stored.map((tally) => [tally.itemCode, tally]));
  for (const tally of entered) {
    const old = byItem.get(tally.itemCode);
    const isSameCount =
      old?.countedQuantity && tally.countedQuantity && new Decimal(old.countedQuantity).eq(tally.countedQuantity);
    byItem.set(tally.itemCode, isSameCount ? { ...tally, expectedQuantity: old.expectedQuantity } : tally);
  }
  if (byItem.size > MAX_LINES) throw new ValidationError(message('warehousing.count.too-long', { max: MAX_LINES }));
  return [...byItem.values()];
}

function adjustmentsFor(
  { itemCode, expectedQuantity, countedQuantity, unitCost }: Tally,
  locationCode: string,
): StockMove[] {
  const difference = Decimal.sub(countedQuantity ?? expectedQuantity, expectedQuantity);
  if (difference.isZero()) return [];
  const reason = difference.isNegative() ? 'COUNT_LOSS' : 'COUNT_GAIN';
  return [{ reason, itemCode, locationCode, quantity: difference.abs().toFixed(), unitCost }];
}

function requireEachItemOnce(lines: readonly CountedLine[]): void {
  const lastIndexes = new Map(lines.map(({ itemCode }, index) => [itemCode, index]));
  const problems = lines.flatMap(({ itemCode }, index) =>
    lastIndexes.get(itemCode) === index
      ? []
      : [{ field: `lines[${index}].itemCode`, message: message('warehousing.count.twice', { itemCode }) }],
  );
  if (problems.length > 0) throw invalidFields(problems);
}
