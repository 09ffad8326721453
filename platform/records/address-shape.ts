import { nullable, Optional, text } from '../http/index.js';
import { countryCode } from './field-types.js';

/** The fields of a `PostalAddress`, each of which may be left out. */
export class AddressFields {
  @Optional(nullable(text({ max: 300 })), 'May have several lines.') street?: string | null;
  @Optional(nullable(text({ max: 20 }))) postalCode?: string | null;
  @Optional(nullable(text({ max: 100 }))) city?: string | null;
  @Optional(nullable(text({ max: 100 })), 'The state or province.') region?: string | null;
  @Optional(nullable(countryCode())) countryCode?: string | null;
}
