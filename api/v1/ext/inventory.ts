import { defineTopic } from '../events.js';

/**
 * Why stock moves. The reason gives the direction and the cost.
 *
 * | Reason | Direction | Cost |
 * | --- | --- | --- |
 * | `OPENING`, `RECEIPT`, `PURCHASE_RECEIPT`, `COUNT_GAIN` | In | As stated, or else the average |
 * | `SALES_RETURN` | In | What the shipments with the same reference, `lineId` and item cost |
 * | `PRODUCTION_OUTPUT` | In | What the posting's `PRODUCTION_INPUT` lines cost |
 * | `ISSUE`, `SHIPMENT`, `PRODUCTION_INPUT`, `SCRAP`, `COUNT_LOSS` | Out | The average |
 * | `PURCHASE_RETURN` | Out | As stated, as far as the stock's value allows, or else the average |
 * | `TRANSFER`, `QUARANTINE`, `RELEASE` | To `toLocationCode` | None: an item has one value across all locations |
 */
export type StockReason =
  | 'OPENING'
  | 'RECEIPT'
  | 'PURCHASE_RECEIPT'
  | 'COUNT_GAIN'
  | 'SALES_RETURN'
  | 'PRODUCTION_OUTPUT'
  | 'ISSUE'
  | 'SHIPMENT'
  | 'PRODUCTION_INPUT'
  | 'SCRAP'
  | 'COUNT_LOSS'
  | 'PURCHASE_RETURN'
  | 'TRANSFER'
  | 'QUARANTINE'
  | 'RELEASE';

/** The document that moves stock. */
export interface StockReference {
  /** Its entity, such as `SalesOrder`, `PurchaseOrder` or `WorkOrder`. */
  readonly type: string;
  /** Its code. */
  readonly code: string;
}

/** One line of a `StockPosting`. */
export interface StockMove {
  /** Why it moves. */
  readonly reason: StockReason;
  /** A service is accepted, and moves nothing. */
  readonly itemCode: string;
  /** Where stock arrives, or from where it leaves. A service needs none. */
  readonly locationCode?: string | null;
  /** Only for `TRANSFER`, `QUARANTINE` and `RELEASE`. */
  readonly toLocationCode?: string | null;
  /** A decimal string above zero. */
  readonly quantity: string;
  /** The item's base unit if left out. */
  readonly uomCode?: string | null;
  /** For one `uomCode`, in the company's currency. Only for a reason whose cost can be stated. */
  readonly unitCost?: string | null;
  /** In place of `unitCost`: the cost of the whole line, zero or more. */
  readonly value?: string | null;
  /** The document's own name for the line, which ties a return to its shipments. */
  readonly lineId?: string | null;
  /** Where the line stands in the request, for errors: `lines[<index>]` if left out, and `''` for the body itself. */
  readonly path?: string;
}

/** All that one document moves at one time. A `PRODUCTION_OUTPUT` is posted with its inputs, one to a posting. */
export interface StockPosting {
  /** A day, or an instant, which falls on the company's day. Today if left out. */
  readonly date?: string | null;
  /** Left out only for a movement entered by hand. */
  readonly reference?: StockReference | null;
  /** Up to 1,000 characters. */
  readonly note?: string | null;
  /** Up to 10,000. */
  readonly lines: readonly StockMove[];
}

/** What became of a `StockMove`. */
export interface PostedMove {
  /** Null for a service. A transfer is two movements, and this is the outgoing one. */
  readonly movementId: string | null;
  /** In the item's base unit. */
  readonly baseQuantity: string;
  /** Its cost in the company's currency, never negative. Zero for a service or a transfer. */
  readonly value: string;
}

/** What became of a `StockPosting`. */
export interface PostedStock {
  /** A UUID. */
  readonly postingId: string;
  /** The company's day. */
  readonly date: string;
  /** In the order of the posting's lines. */
  readonly lines: readonly PostedMove[];
}

/** What a location is for. Stock in quarantine can only be released, scrapped, counted or returned to its supplier. */
export type LocationType = 'STORAGE' | 'QUARANTINE';

/** A place where stock is kept. Its code and type never change. */
export interface StockLocation {
  /** How other modules name it. Letter case counts. */
  readonly code: string;
  /** What people call it. */
  readonly name: string;
  /** What it is for. */
  readonly type: LocationType;
  /** An archived location is empty, and takes no stock. */
  readonly archived: boolean;
}

/** How much of an item is at a location. */
export interface StockOnHand {
  /** The item. */
  readonly itemCode: string;
  /** The location. */
  readonly locationCode: string;
  /** What the location is for. */
  readonly locationType: LocationType;
  /** In the item's base unit; above zero. */
  readonly quantity: string;
}

/** A row of the stock ledger. */
export interface StockMovement {
  /** A UUID. */
  readonly movementId: string;
  /** A reversal keeps the reason of what it reverses. */
  readonly reason: StockReason;
  /** Null if it was entered by hand. */
  readonly reference: StockReference | null;
  /** As the document gave it. */
  readonly lineId: string | null;
  /** The item. */
  readonly itemCode: string;
  /** The location. */
  readonly locationCode: string;
  /** In the item's base unit; negative if stock left. */
  readonly quantity: string;
  /** The movement that this one undoes. */
  readonly reversalOf: string | null;
}

/**
 * A change in the value of stock, in the company's currency. It balances by itself: debit the stock account with
 * `value`, debit price differences with `variance`, and credit the reason's account with both.
 */
export interface StockValueChange extends StockMovement {
  /** Negative if the stock's value fell. */
  readonly value: string;
  /** Zero, but for a `PURCHASE_RETURN` that could not leave at its stated cost. */
  readonly variance: string;
}

/** Up to 200 changes of one day. A posting with more is told in several events. */
export interface StockEvent {
  /** The posting that caused them. */
  readonly postingId: string;
  /** The day on which they count. */
  readonly date: string;
  /** That posting's document. A corrected movement's own document is in its change. */
  readonly reference: StockReference | null;
  /** The changes. */
  readonly changes: readonly StockValueChange[];
}

/** New movements, those with no value too. A subscriber refuses them, as for a closed period, by throwing. */
export const STOCK_MOVED = defineTopic<StockEvent>('inventory.stock.moved');

/** Corrections of the cost of earlier movements, after a back-dated posting or a reversal. `value` is the difference. */
export const STOCK_REVALUED = defineTopic<StockEvent>('inventory.stock.revalued');

/** The stock ledger, and the only way into it. */
export abstract class InventoryFacade {
  /**
   * Moves all lines or none, and locks their items until the commit.
   * @throws ValidationError for an unknown item, unit or location.
   * @throws ConflictError if stock would be short on that day or a later one, is in quarantine, or the period is closed.
   */
  abstract post(posting: StockPosting): Promise<PostedStock>;

  /**
   * Undoes a posting on its own day, and re-values what followed as if it had never been made.
   * @throws NotFoundError, or ConflictError as `post` does and if it is reversed already.
   */
  abstract reverse(postingId: string): Promise<void>;

  /** The code of the location for rejected stock. The first call makes one if there is none. */
  abstract provideQuarantine(): Promise<string>;

  /** The locations that exist among these, archived ones too, in no set order. */
  abstract findLocations(codes: readonly string[]): Promise<StockLocation[]>;

  /** What is in stock, by item and then location. A filter that is left out lets everything through. */
  abstract onHand(filter: {
    readonly itemCodes?: readonly string[];
    readonly locationCode?: string;
  }): Promise<StockOnHand[]>;

  /** The movement with this id, or those of the documents with this code, oldest first. None that is reversed. */
  abstract findMovements(
    filter: { readonly movementId: string } | { readonly referenceCode: string },
  ): Promise<StockMovement[]>;
}
