import { message, type ExchangeRate } from '../../../api/v1/index.js';
import { Decimal, minorUnits, roundMoney, type Numeric } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';

/** What a foreign amount is worth in the company's currency, rounded once. */
export function convert(amount: Numeric, rate: ExchangeRate, companyCurrency: string): Decimal {
  return roundMoney(Decimal.mul(amount, rate.companyUnits).div(rate.foreignUnits), companyCurrency);
}

/** Money that a user enters is never rounded for them. */
export function requireMinorUnits(field: string, amount: string, currencyCode: string): void {
  const places = minorUnits(currencyCode);
  if (new Decimal(amount).decimalPlaces() <= places) return;
  throw invalidFields([{ field, message: message('finance.amount.too-fine', { places, currencyCode }) }]);
}
