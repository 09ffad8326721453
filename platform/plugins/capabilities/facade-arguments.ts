// The forms of what plug-ins pass to facades. The modules check the business rules themselves.
import { z } from 'zod';

const MAX_LINES = 10_000;
const MAX_INVOICE_LINES = 1000;

const text = (max: number) =>
  z
    .string()
    .max(max)
    .refine((value) => !value.includes('\0'), 'must not contain a NUL character');
const optional = <Value>(schema: z.ZodType<Value>) => schema.nullish().transform((value) => value ?? undefined);

const DECIMAL_RULE = 'must be a decimal of zero or more, with up to 15 digits before the point and 6 after';
const decimal = z
  .union([z.string(), z.number().transform(String)], DECIMAL_RULE)
  .pipe(z.string().regex(/^\d{1,15}(\.\d{1,6})?$/, DECIMAL_RULE));
const aboveZero = decimal.refine((value) => /[1-9]/.test(value), 'must be above zero');
const percent = decimal.refine((value) => Number(value) <= 100, 'must be from 0 to 100');

export const code = text(200);
export const codes = z.array(code).max(MAX_LINES);
export const currency = z.string().regex(/^[A-Z]{3}$/, 'must be a currency code such as EUR');
export const day = z.iso.date('must be a day such as 2030-01-31');
export const optionalMoment = optional(
  z.union(
    [day, z.iso.datetime({ offset: true }), z.date().transform((instant) => instant.toISOString())],
    'must be a day, or an instant with its offset',
  ),
);

const itemQuantity = z.object({ itemCode: code, quantity: decimal, uomCode: optional(code), path: optional(code) });
export const itemQuantities = z.array(itemQuantity).max(MAX_LINES);

export const priceRequest = z.strictObject({
  kind: z.enum(['SALES', 'PURCHASE']),
  partnerCode: optional(code),
  currencyCode: currency,
  date: day,
  lines: itemQuantities,
});

export const stockFilter = z.strictObject({ itemCodes: optional(codes), locationCode: optional(code) });

export const movementFilter = z.union(
  [z.strictObject({ movementId: z.guid() }), z.strictObject({ referenceCode: code })],
  'must be { movementId } or { referenceCode }',
);

const stockMove = z.strictObject({
  ...itemQuantity.shape,
  // Shipments, returns and quarantine are left out: their documents would no longer agree with the stock.
  reason: z.enum([
    'OPENING',
    'RECEIPT',
    'ISSUE',
    'TRANSFER',
    'SCRAP',
    'COUNT_GAIN',
    'COUNT_LOSS',
    'PRODUCTION_INPUT',
    'PRODUCTION_OUTPUT',
  ]),
  quantity: aboveZero,
  locationCode: optional(code),
  toLocationCode: optional(code),
  unitCost: optional(decimal),
  value: optional(decimal),
  lineId: optional(code),
});

export const stockPosting = z.strictObject({
  date: optionalMoment,
  reference: optional(z.strictObject({ type: code, code })),
  note: optional(text(1000)),
  lines: z.array(stockMove).min(1).max(MAX_LINES),
});

// With none of the fields that tie a document to an order, or that state its amounts in place of computing them.
const invoiceLine = z.strictObject({
  itemCode: optional(code),
  description: optional(text(1000)),
  quantity: aboveZero,
  uomCode: optional(code),
  unitPrice: decimal,
  discountPercent: optional(percent),
  taxPercent: optional(percent),
  accountCode: optional(code),
});

export const invoiceRequest = z.strictObject({
  kind: optional(z.enum(['INVOICE', 'CREDIT_NOTE', 'BILL', 'SUPPLIER_CREDIT_NOTE'])),
  partnerCode: code,
  date: optionalMoment,
  dueDate: optional(day),
  currencyCode: optional(currency),
  exchangeRate: optional(z.strictObject({ foreignUnits: aboveZero, companyUnits: aboveZero })),
  pricesIncludeTax: optional(z.boolean()),
  reference: optional(code),
  note: optional(text(1000)),
  lines: z.array(invoiceLine).min(1).max(MAX_INVOICE_LINES),
});
