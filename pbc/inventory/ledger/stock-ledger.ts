import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  CatalogFacade,
  CompanyFacade,
  ConflictError,
  message,
  type EventBus,
  type PostedStock,
  type StockPosting,
} from '../../../api/v1/index.js';
import { toMoney } from '../../../platform/decimal/index.js';
import { Events } from '../../../platform/events/events.js';
import { readBody } from '../../../platform/http/shapes/read-shape.js';
import { Database } from '../../../platform/persistence/database.js';
import { together } from '../../../platform/persistence/together.js';
import { Locations } from '../locations/locations.js';
import { reversalOf, ZERO, type Movement } from '../valuation/movement.js';
import { valueMovements } from '../valuation/value-movements.js';
import { prepareAppend, type Correction, type Entries } from './append-entries.js';
import { checkLines, type Line } from './check-lines.js';
import { draftMovements, withOutputLast, type PostingHead } from './draft-movements.js';
import { LockedStock } from './locked-stock.js';
import { CheckedPosting, type CheckedMove } from './posting-shapes.js';
import { publishEntries } from './publish-entries.js';
import { endOfDay, rewind } from './rewind.js';
import { StoredMovements, type StoredMovement } from './stored-movements.js';

/** A change to the ledger's timeline, at the point to which `stock` is rewound. */
interface Revision {
  readonly head: PostingHead;
  readonly stock: LockedStock;
  /** The stored movements from that point on. */
  readonly rewound: readonly Movement[];
  readonly added: readonly Movement[];
  readonly removed: ReadonlySet<string>;
}

/** The one door into the stock ledger. */
@Injectable()
export class StockLedger {
  private readonly bus: EventBus;

  constructor(
    private readonly database: Database,
    private readonly catalog: CatalogFacade,
    private readonly company: CompanyFacade,
    private readonly locations: Locations,
    private readonly stored: StoredMovements,
    events: Events,
  ) {
    this.bus = events.forOwner('core:inventory');
  }

  post(posting: StockPosting): Promise<PostedStock> {
    return this.database.transaction(() => this.postChecked(readBody(CheckedPosting, posting)));
  }

  /** Resolves to the reversals. The movements are of one posting, in the ledger's order. */
  reverse(movements: readonly StoredMovement[]): Promise<Movement[]> {
    return this.database.transaction(async () => {
      const [first] = movements;
      if (!first) throw alreadyReversed();
      const head = await this.headOf(first);
      await this.locations.holdActive(movements.map(({ locationCode }) => locationCode));
      const stock = new LockedStock(this.database);
      await stock.lock(movements);
      const rewound = await rewind(stock, first, this.stored);
      // Taken from what was read under the lock: until then they could be corrected or reversed.
      const removed = new Set(movements.map(({ id }) => id));
      const reversals = rewound
        .filter(({ id }) => removed.has(id))
        .map((movement) => reversalOf(movement, { id: randomUUID(), postingId: head.postingId }));
      if (reversals.length < removed.size) throw alreadyReversed();
      const { corrections } = await this.revalue({ head, stock, rewound, added: [], removed });
      await this.record({ head, movements: reversals, corrections }, stock);
      return reversals;
    });
  }

  private async postChecked(posting: CheckedPosting): Promise<PostedStock> {
    const [head, lines] = await together(this.headOf(posting), this.measure(posting.lines));
    const goods = lines.filter(({ item }) => item.itemType === 'GOOD');
    const moved = goods.length > 0 ? await this.move(goods, head) : new Map<Line, Movement>();
    return {
      postingId: head.postingId,
      date: head.date,
      lines: lines.map((line) => ({
        movementId: moved.get(line)?.id ?? null,
        baseQuantity: line.baseQuantity,
        value: toMoney(moved.get(line)?.value.abs() ?? ZERO, head.currencyCode),
      })),
    };
  }

  /** Resolves to each line's first movement. */
  private async move(lines: readonly Line[], head: PostingHead): Promise<Map<Line, Movement | undefined>> {
    const locationCodes = lines.flatMap(({ move }) => [move.locationCode ?? [], move.toLocationCode ?? []].flat());
    checkLines(lines, await this.locations.hold(locationCodes));

    const stock = new LockedStock(this.database);
    await stock.lock(lines.map(({ item }) => ({ itemCode: item.code, uomCode: item.baseUomCode })));
    const drafts = lines.map((line) => draftMovements(line, head, stock.lastUnitCostOf(line.item.code)));
    const rewound = stock.hasMovedAfter(head.date) ? await rewind(stock, endOfDay(head.date), this.stored) : [];
    const added = withOutputLast(drafts.flat());
    const entries = await this.revalue({ head, stock, rewound, added, removed: new Set() });
    await this.record(entries, stock);

    const valued = new Map<string | undefined, Movement>(entries.movements.map((movement) => [movement.id, movement]));
    return new Map(lines.map((line, index) => [line, valued.get(drafts[index]?.[0]?.id)]));
  }

  private async revalue({ head, stock, rewound, added, removed }: Revision): Promise<Entries> {
    const later = rewound.filter(({ id }) => !removed.has(id));
    const rewoundIds = new Set(rewound.map(({ id }) => id));
    // A new output's inputs are all new too, so only a new return has sources in the ledger.
    const takers = [...added.filter(({ reason }) => reason === 'SALES_RETURN'), ...later];
    const sources = (await this.stored.sourcesOf(takers)).filter(({ id }) => !rewoundIds.has(id));
    const valued = await valueMovements({
      levels: stock.levels,
      added,
      later,
      sources,
      currencyCode: head.currencyCode,
    });
    const corrections = valued.later.flatMap((after, index): Correction[] => {
      const before = later[index];
      return before && !before.value.eq(after.value) ? [{ before, after }] : [];
    });
    return { head, movements: valued.added, corrections };
  }

  private async record(entries: Entries, stock: LockedStock): Promise<void> {
    const append = await prepareAppend(this.database, entries, stock);
    await together(append(), publishEntries(this.bus, entries));
  }

  private async headOf({ date, reference, note }: Omit<StockPosting, 'lines'>): Promise<PostingHead> {
    const { currencyCode } = await this.company.profile();
    return {
      postingId: randomUUID(),
      date: await this.company.dayOf(date ?? undefined),
      reference: reference ?? null,
      note: note ?? null,
      currencyCode,
    };
  }

  private async measure(moves: readonly CheckedMove[]): Promise<Line[]> {
    const measured = await this.catalog.measureLines(moves);
    return moves.flatMap((move, index) => {
      const line = measured[index];
      return line ? [{ ...line, move, path: move.path ?? `lines[${index}]` }] : [];
    });
  }
}

function alreadyReversed(): ConflictError {
  return new ConflictError(message('inventory.movement.already-reversed'));
}
