/** Only a good is kept in stock. */
export type ItemType = 'GOOD' | 'SERVICE';

/** Something that the company buys, makes or sells. Its code, type and base unit never change. */
export interface CatalogItem {
  /** A UUID. */
  readonly id: string;
  /** How other modules name it. Letter case counts. */
  readonly code: string;
  /** What people call it. */
  readonly name: string;
  /** Whether it is kept in stock. */
  readonly itemType: ItemType;
  /** The unit in which its stock is counted. */
  readonly baseUomCode: string;
  /** Its GTIN or other bar code. */
  readonly barcode: string | null;
  /** Net, for one base unit, in the company's currency. */
  readonly salesPrice: string | null;
  /** Net, for one base unit, in the company's currency. */
  readonly purchasePrice: string | null;
  /** The percentage of its tax rate; `"0"` if it has none. */
  readonly taxPercent: string;
  /** An archived item goes on no new order, but what is under way can be finished. */
  readonly archived: boolean;
}

/** So much of an item. */
export interface ItemQuantity {
  /** The item. */
  readonly itemCode: string;
  /** A decimal string. */
  readonly quantity: string;
  /** The item's base unit if left out. */
  readonly uomCode?: string | null;
  /** Where the line stands in the request, for errors: `lines[<index>]` if left out, and `''` for the body itself. */
  readonly path?: string;
}

/** A quantity with its item looked up. */
export interface MeasuredLine {
  /** The item. */
  readonly item: CatalogItem;
  /** The unit of the quantity that was given. */
  readonly uomCode: string;
  /** In the base unit. Worked out as one ratio, then rounded half up to six places. */
  readonly baseQuantity: string;
}

/** The lines of an order, and what their prices depend on. */
export interface PriceRequest {
  /** Whether the company sells or buys. */
  readonly kind: 'SALES' | 'PURCHASE';
  /** The customer or supplier, who may have prices of their own. */
  readonly partnerCode?: string;
  /** The order's currency. */
  readonly currencyCode: string;
  /** The order's day. */
  readonly date: string;
  /** What is ordered. */
  readonly lines: readonly ItemQuantity[];
}

/** A line with the catalog's price for it. */
export interface PricedLine extends MeasuredLine {
  /** Net, for one of `uomCode`. Null if the catalog has no price in this currency. */
  readonly unitPrice: string | null;
}

/** Items, their units and their prices. Answers to lines come in the order of the lines. */
export abstract class CatalogFacade {
  /** The items that exist among these, archived ones too, in no set order. */
  abstract findItems(codes: readonly string[]): Promise<CatalogItem[]>;

  /**
   * Looks up each line's item, archived or not, and converts the quantity to its base unit.
   * @throws ValidationError that names every unknown item and every unit that does not convert.
   */
  abstract measureLines(lines: readonly ItemQuantity[]): Promise<MeasuredLine[]>;

  /**
   * As `measureLines`, for a new order: with prices, and refusing archived items.
   * @throws ValidationError
   */
  abstract priceLines(request: PriceRequest): Promise<PricedLine[]>;
}
