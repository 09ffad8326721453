import fs from 'node:fs';
import path from 'node:path';

const WORDS =
  'coated matte paper offset plate cyan varnish binding pallet carton freight Müller café proof spine foil trim sheet folio depot'.split(
    ' ',
  );

/** Made-up values, the same in every run. */
class Values {
  private seed = 7;

  below(limit: number): number {
    return (this.seed = (this.seed * 48271) % 2147483647) % limit;
  }

  words(count: number): string {
    return Array.from({ length: count }, () => WORDS[this.below(WORDS.length)]).join(' ');
  }

  money(most: number): string {
    return (this.below(most * 100) / 100).toFixed(2);
  }
}

function* rowsOf(count: number, row: (values: Values, index: number) => object): Generator<object> {
  const values = new Values();
  for (let index = 0; index < count; index++) yield row(values, index);
}

const invoiceRows = (count: number) =>
  rowsOf(count, (values) => ({
    code: `A-${values.below(99999)}`,
    description: values.words(2 + values.below(14)),
    quantity: 1 + values.below(40),
    price: values.money(400),
  }));

const listingRows = (count: number) =>
  rowsOf(count, (values, index) => ({
    id: index + 1,
    first: values.words(1),
    last: values.words(2),
    age: 18 + values.below(70),
    reference: String(1e10 + values.below(2e9)),
  }));

export const ledgerRows = (count: number) =>
  rowsOf(count, (values, index) => ({
    account: `Account ${1000 + Math.floor(index / 400)}`,
    date: new Date(Date.UTC(2026, 0, 1 + (index % 365))).toISOString().slice(0, 10),
    memo: values.words(1 + values.below(11)),
    debit: values.money(9000),
    credit: values.money(9000),
  }));

const INPUTS = {
  quote: () => ({
    parameters: {
      plateCode: 'PLATE-200',
      plateName: 'Premium cover',
      widthMm: 420,
      heightMm: 594,
      status: 'DRAFT',
      customerName: 'Acme Inc',
    },
  }),
  invoice: () => ({
    parameters: { number: 'INV-2026-000417', customer: 'Acme Inc', issued: '2026-03-09' },
    rows: [...invoiceRows(60)],
  }),
  listing: () => ({ rows: [...listingRows(10_000)] }),
  ledger: () => ({ rows: [...ledgerRows(100_000)] }),
};

export type Workload = keyof typeof INPUTS;

export const templateOf = (workload: Workload) => new URL(`./templates/${workload}.jrxml`, import.meta.url);

export const inputOf = (workload: Workload) => JSON.stringify(INPUTS[workload]());

/** Writes the workload as a case, which both engines read, and returns its folder. */
export function writeCase(parent: string, workload: Workload): string {
  const folder = path.join(parent, workload);
  fs.mkdirSync(folder, { recursive: true });
  fs.copyFileSync(templateOf(workload), path.join(folder, 'report.jrxml'));
  fs.writeFileSync(path.join(folder, 'input.json'), inputOf(workload));
  return folder;
}
