import { readFile } from 'node:fs/promises';
import { parse } from 'yaml';

export type Quantities = Readonly<Record<string, number>>;

export type Verb =
  | 'quote'
  | 'confirm'
  | 'cancel'
  | 'start'
  | 'complete'
  | 'ship'
  | 'shipHalf'
  | 'invoice'
  | 'close'
  | 'returnOne'
  | 'pay'
  | 'payHalf';

export interface Customer {
  readonly paysAfter: number;
  readonly discountPercent?: number;
  readonly taxPercent?: number;
  readonly priceFactor?: string;
}

export interface Supplier {
  readonly code: string;
  readonly every: number;
  readonly leadTime: number;
  readonly lots: Quantities;
}

export interface SampleOrder {
  readonly daysAgo: number;
  readonly course: string;
  readonly customer: string;
  readonly lines: Quantities;
}

interface Trade {
  readonly company: object;
  readonly seed: number;
  readonly days: number;
  readonly locations: { readonly materials: string; readonly goods: string };
  readonly currencies: Readonly<Record<string, string>>;
  readonly openingEntry: object;
  readonly monthlyEntries: readonly object[];
  readonly monthlyBills: readonly object[];
  readonly suppliers: readonly Supplier[];
  readonly supplierPaidAfter: number;
  readonly customers: Readonly<Record<string, Customer>>;
  readonly everydayOrders: number;
  readonly largestMultiple: number;
  readonly baskets: readonly Quantities[];
  readonly courses: Readonly<Record<string, Partial<Record<Verb, number>>>>;
  readonly notableOrders: readonly SampleOrder[];
  readonly rejection: object;
  readonly approval: object;
  readonly today: readonly { readonly path: string; readonly body: object; readonly action?: string }[];
}

interface MasterData extends Readonly<Record<string, readonly object[]>> {
  readonly 'catalog/items': readonly { readonly code: string; readonly salesPrice?: string }[];
  readonly 'production/bills-of-materials': readonly {
    readonly itemCode: string;
    readonly components: readonly { readonly itemCode: string; readonly quantity: number }[];
  }[];
}

/** The files in `data/`, whose comments say what each part means. */
export interface Sample extends Trade {
  readonly masterData: MasterData;
  readonly logo: Buffer;
}

const read = (name: string) => readFile(new URL(`data/${name}`, import.meta.url));

export async function readSample(): Promise<Sample> {
  const [trade, masterData, logo] = await Promise.all([read('trade.yml'), read('master-data.yml'), read('logo.png')]);
  return { ...(parse(String(trade)) as Trade), masterData: parse(String(masterData)) as MasterData, logo };
}

export function salesPriceOf({ masterData }: Sample, itemCode: string): string | undefined {
  return masterData['catalog/items'].find(({ code }) => code === itemCode)?.salesPrice;
}

export function entryOf<Value>(table: Readonly<Record<string, Value>>, key: string): Value {
  const value = table[key];
  if (value === undefined) throw new Error(`The sample names ${key}, but does not describe it.`);
  return value;
}
