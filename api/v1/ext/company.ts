import type { Registration } from '../registration.js';

/** Where post goes. Any part may be unknown. */
export interface PostalAddress {
  /** May have several lines. */
  readonly street: string | null;
  /** Text, so that leading zeros stay. */
  readonly postalCode: string | null;
  /** The town. */
  readonly city: string | null;
  /** The state or province. */
  readonly region: string | null;
  /** ISO 3166-1 alpha-2, such as `CO`. */
  readonly countryCode: string | null;
}

/** The sheets on which documents are printed. */
export const PAPER_SIZES = ['A4', 'LETTER'] as const;

/** One of `PAPER_SIZES`. */
export type PaperSize = (typeof PAPER_SIZES)[number];

/** The one company of this installation. */
export interface CompanyProfile extends PostalAddress {
  /** Its legal name. */
  readonly name: string;
  /** Its tax or VAT number. */
  readonly taxId: string | null;
  /** Shown on documents. */
  readonly email: string | null;
  /** Shown on documents. */
  readonly phone: string | null;
  /** Where customers pay, as free text. */
  readonly bankDetails: string | null;
  /** ISO 4217: the currency of its books and of its stock's value. */
  readonly currencyCode: string;
  /** IANA, such as `America/Bogota`. It decides on which day an instant falls. */
  readonly timeZone: string;
  /** Of its documents: the one that it chose, or else the usual one in its country. */
  readonly paperSize: PaperSize;
}

/** The company's logo. */
export interface CompanyLogo {
  /** `image/png` or `image/jpeg`. */
  readonly contentType: string;
  /** The image. */
  readonly bytes: Uint8Array;
}

/** A series of document numbers, as its module first sets it up. Users may then change its prefix and digits. */
export interface NumberSeriesDefinition {
  /** Such as `sales-order`. */
  readonly code: string;
  /** Such as `SO-`, which gives `SO-000001`. */
  readonly prefix: string;
  /**
   * A gapless series gives a number back when its transaction fails, and so makes transactions take turns from
   * `nextNumber` to their commit. An ordinary series makes nobody wait.
   */
  readonly gapless: boolean;
}

/** The company's settings, calendar and document numbers. */
export abstract class CompanyFacade {
  /** The settings as they are now. */
  abstract profile(): Promise<CompanyProfile>;

  /** Null if none was uploaded. */
  abstract logo(): Promise<CompanyLogo | null>;

  /**
   * The company's day, `YYYY-MM-DD`.
   * @param moment An instant with its offset; a day, which comes back as it is; or nothing, for today.
   */
  abstract dayOf(moment?: string): Promise<string>;

  /** Sets a series up, unless it exists. A module calls this from `onModuleInit`. */
  abstract defineSeries(series: NumberSeriesDefinition): Promise<void>;

  /**
   * Draws a number, such as `SO-000001`. Draw a gapless one last, after every other lock.
   * @param day The document's day, for a prefix with `{year}`. Today if left out.
   */
  abstract nextNumber(seriesCode: string, day?: string): Promise<string>;

  /**
   * The company's currency cannot change while `isInUse` answers true, as it should once amounts are booked in it.
   * A change first waits for the transactions that have read the profile.
   */
  abstract guardCurrency(isInUse: () => Promise<boolean>): Registration;
}
