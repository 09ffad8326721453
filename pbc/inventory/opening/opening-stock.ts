import { Injectable } from '@nestjs/common';
import {
  CatalogFacade,
  CompanyFacade,
  message,
  ValidationError,
  type CatalogItem,
  type FieldProblemInput,
  type StockMove,
} from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { Database } from '../../../platform/persistence/database.js';
import type { ImportCounts } from '../../../platform/tables/index.js';
import { locationProblem } from '../ledger/check-lines.js';
import { statedValueOf } from '../ledger/draft-movements.js';
import { MAX_LINES } from '../ledger/posting-shapes.js';
import { StockLedger } from '../ledger/stock-ledger.js';
import { StoredMovements } from '../ledger/stored-movements.js';
import { Locations } from '../locations/locations.js';
import { keyOf } from '../valuation/stock-levels.js';
import type { OpeningRow } from './opening-file.js';

type Opening = OpeningRow & { readonly reason: 'OPENING'; readonly path: string };

/** Stores the rows of an opening-stock file. The same file may come twice: a place is opened only once. */
@Injectable()
export class OpeningStock {
  constructor(
    private readonly database: Database,
    private readonly catalog: CatalogFacade,
    private readonly company: CompanyFacade,
    private readonly locations: Locations,
    private readonly ledger: StockLedger,
    private readonly stored: StoredMovements,
  ) {}

  async store(rows: readonly OpeningRow[]): Promise<ImportCounts> {
    // One import at a time, so that a file sent twice at once is not booked twice.
    await this.database.query(`SELECT pg_advisory_xact_lock(hashtext('inventory.opening-stock'), 0)`);
    const openings = await this.withoutStored(await this.resolve(rows));
    await this.post(openings);
    return { created: openings.length, updated: 0, unchanged: rows.length - openings.length };
  }

  /** The ledger would stop at the first kind of fault, and a file's reader wants them all. */
  private async resolve(rows: readonly OpeningRow[]): Promise<Opening[]> {
    const found = await this.catalog.findItems(rows.map(({ itemCode }) => itemCode));
    const items = new Map(found.map((item) => [item.code, item]));
    const locations = await this.locations.hold(rows.map(({ locationCode }) => locationCode));
    refuse(
      rows.flatMap(({ itemCode, locationCode }, index) =>
        Object.entries({
          itemCode: itemProblem(itemCode, items.get(itemCode)),
          locationCode: locationProblem(locationCode, locations),
        }).flatMap(([field, problem]) => (problem ? [{ field: `rows[${index}].${field}`, message: problem }] : [])),
      ),
    );
    return rows.map((row, index) => {
      const isBaseUnit = row.uomCode?.toLowerCase() === items.get(row.itemCode)?.baseUomCode.toLowerCase();
      return { ...row, uomCode: isBaseUnit ? undefined : row.uomCode, reason: 'OPENING', path: `rows[${index}]` };
    });
  }

  /** Leaves out the rows that the ledger has already, and those of no quantity. */
  private async withoutStored(openings: readonly Opening[]): Promise<Opening[]> {
    const { currencyCode } = await this.company.profile();
    const measured = await this.catalog.measureLines(openings);
    const today = await this.company.dayOf();
    const movements = await this.stored.firstOf(openings.map(({ itemCode }) => itemCode));
    const firstByPlace = new Map(movements.map((movement) => [keyOf(movement), movement]));
    const problemOf = (opening: Opening, baseQuantity = '0') => {
      const first = firstByPlace.get(keyOf(opening));
      if (!first) return undefined;
      const { reason, quantity, uomCode, value, date } = first;
      if (reason !== 'OPENING') {
        return (opening.date ?? today) < date ? undefined : message('inventory.opening.too-late', { date });
      }
      const isSame =
        quantity.eq(baseQuantity) &&
        value.eq(statedValueOf(opening, currencyCode) ?? value) &&
        date === (opening.date ?? date);
      return isSame ? undefined : message('inventory.opening.differs', { quantity: quantity.toFixed(), uomCode, date });
    };
    refuse(
      openings.flatMap((opening, index) => {
        const problem = problemOf(opening, measured[index]?.baseQuantity);
        return problem ? [{ field: opening.path, message: problem }] : [];
      }),
    );
    return openings.filter(
      (opening) => firstByPlace.get(keyOf(opening))?.reason !== 'OPENING' && !new Decimal(opening.quantity).isZero(),
    );
  }

  private async post(openings: readonly Opening[]): Promise<void> {
    const byDate = new Map<string | undefined, StockMove[]>();
    for (const { date, ...move } of openings) {
      if (!byDate.has(date)) byDate.set(date, []);
      byDate.get(date)?.push(move);
    }
    for (const [date, moves] of byDate) {
      for (let start = 0; start < moves.length; start += MAX_LINES) {
        await this.ledger.post({ date, lines: moves.slice(start, start + MAX_LINES) });
      }
    }
  }
}

function itemProblem(code: string, item: CatalogItem | undefined) {
  if (!item) return message('inventory.opening.unknown-item', { code });
  return item.itemType === 'GOOD' ? undefined : message('inventory.line.service', { code });
}

function refuse(problems: readonly FieldProblemInput[]): void {
  if (problems.length > 0) throw new ValidationError(message('records.import.refused'), problems);
}
