/** Exact arithmetic for money and quantities. */
export { allocate } from './allocate.js';
export { isCurrency, minorUnits, roundMoney, toMoney, toPrice } from './currencies.js';
export { Decimal, QUANTITY_PLACES, sum, toQuantity, type Numeric } from './decimal.js';
export * from './document-totals.js';
