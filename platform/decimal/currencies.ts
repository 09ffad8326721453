import { Decimal, type Numeric } from './decimal.js';

const USUAL_MINOR_UNITS = 2;

// ISO 4217's exceptions. `Intl` will not do: it follows cash customs, and gives the Iraqi dinar none of its three.
const CODES_BY_MINOR_UNITS = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  3: 'BHD IQD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};
const MINOR_UNITS = new Map(
  Object.entries(CODES_BY_MINOR_UNITS).flatMap(([places, codes]) =>
    codes.split(' ').map((code) => [code, Number(places)] as const),
  ),
);

/** Newer than the data of the oldest supported Node.js. */
const RECENT_CURRENCIES = ['SLE', 'VED', 'XCG', 'ZWG'];
const CURRENCIES = new Set([...Intl.supportedValuesOf('currency'), ...MINOR_UNITS.keys(), ...RECENT_CURRENCIES]);

export function isCurrency(code: string): boolean {
  return CURRENCIES.has(code);
}

/** The number of places in an amount of this currency. */
export function minorUnits(currencyCode: string): number {
  return MINOR_UNITS.get(currencyCode) ?? USUAL_MINOR_UNITS;
}

export function roundMoney(amount: Numeric, currencyCode: string): Decimal {
  return new Decimal(amount).toDecimalPlaces(minorUnits(currencyCode));
}

/** Rounded, with exactly the currency's places: `"12.30"`. */
export function toMoney(amount: Numeric, currencyCode: string): string {
  return roundMoney(amount, currencyCode).toFixed(minorUnits(currencyCode));
}

/** A unit price or cost, which keeps up to six places and shows at least the currency's: `"12.30"`, `"0.0125"`. */
export function toPrice(price: Numeric, currencyCode: string): string {
  const rounded = new Decimal(price).toDecimalPlaces(6);
  return rounded.toFixed(Math.max(rounded.decimalPlaces(), minorUnits(currencyCode)));
}
