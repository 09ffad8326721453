import type { PostalAddress } from '../../api/v1/index.js';

type Part = Exclude<keyof PostalAddress, 'countryCode'>;
type Layout = readonly (readonly Part[])[];

const USUAL_LAYOUT: Layout = [['street'], ['postalCode', 'city'], ['region']];

const LAYOUTS: readonly (readonly [countries: string, layout: Layout])[] = [
  ['AU CA IN NZ PR US', [['street'], ['city', 'region', 'postalCode']]],
  ['GB IE ZA', [['street'], ['city'], ['region'], ['postalCode']]],
  ['CN JP KR TW', [['postalCode', 'region', 'city'], ['street']]],
];

/** As the post of the address's own country expects them, without the country. */
export function addressLines(address: PostalAddress): string[] {
  const [, layout = USUAL_LAYOUT] =
    LAYOUTS.find(([countries]) => countries.split(' ').includes(address.countryCode ?? '')) ?? [];
  return layout
    .map((parts) => parts.flatMap((part) => address[part] || []).join(' '))
    .flatMap((line) => line.split(/\r?\n/))
    .filter((line) => line.trim() !== '');
}

/** The last line of a letter that goes abroad. */
export function foreignCountry(to: PostalAddress, from: PostalAddress, locale: string): string | undefined {
  if (!to.countryCode || to.countryCode === from.countryCode) return undefined;
  return new Intl.DisplayNames([locale, 'en'], { type: 'region' }).of(to.countryCode);
}
