import type { CompanyProfile, PostalAddress } from '../../api/v1/index.js';
import { addressLines, foreignCountry } from './address-lines.js';

/** One entry of the block beside the address. The template words and formats it, and one without a value is left out. */
export interface Fact {
  /** The bundle has it as `fact.<label>`. */
  readonly label: string;
  readonly text?: string | null;
  readonly day?: string | null;
  /** The key of a text in the bundle, such as `status.DRAFT`. */
  readonly term?: string;
}

export interface Recipient {
  readonly name: string;
  readonly address: PostalAddress;
  /** The language of its documents. */
  readonly locale?: string | null;
}

/** What a document says above its lines. */
export interface Heading {
  readonly number?: string;
  /** Without one, the document stays in the house: it has no address window and no bank details. */
  readonly recipient?: Recipient;
  readonly facts: readonly Fact[];
  /** What its barcode holds. */
  readonly barcode?: string;
  readonly note?: string | null;
}

/** The rows of the house style's subreports, by their names. */
export function houseRows(company: CompanyProfile, heading: Heading, locale: string) {
  const { number, recipient, barcode, note, facts } = heading;
  const address = addressLines(company);
  const sender = {
    companyName: company.name,
    companyAddress: address.join('\n'),
    contact: [company.phone, company.email].filter(Boolean).join('\n'),
    returnAddress: [company.name, ...address].join(' · '),
  };
  const window = recipient && [
    recipient.name,
    ...addressLines(recipient.address),
    foreignCountry(recipient.address, company, locale),
  ];
  const bankDetails = recipient && company.bankDetails;
  return {
    letterhead: [{ ...sender, recipient: window?.filter(Boolean).join('\n'), number, barcode, note: note || null }],
    facts: facts.filter(({ text, day, term }) => text || day || term),
    footer: [{ companyName: company.name, taxId: company.taxId, bankDetails, number }],
  };
}
