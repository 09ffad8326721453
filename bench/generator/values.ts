import type { Dice } from './dice.js';

/** What a text field shows. */
export interface Shown {
  readonly source: string;
  readonly className: string;
  readonly pattern?: string;
}

const NUMBER_PATTERNS = [
  '#,##0.00',
  '#,##0.00',
  '#,##0',
  '###0.00',
  '¤ #,##0.00',
  '#,##0.00;(#,##0.00)',
  '#,##0.00 %',
  '#,##0.###',
  '',
  undefined,
];
const DATE_PATTERNS = [
  'dd/MM/yyyy',
  'dd/MM/yyyy',
  'EEEEE dd MMMMM yyyy',
  'MMMMM dd, yyyy',
  'dd/MM/yyyy HH:mm',
  'dd/MM/yyyy h.mm a',
  'MMM d, yyyy',
  '',
  undefined,
];

const TEXTS = [
  '$F{name}',
  '$F{name}',
  '$F{note}',
  '$F{note}',
  '$F{note}',
  '$F{category}',
  '$F{name}.toUpperCase()',
  '$F{note} == null ? "" : $F{note}.trim()',
  '$F{name} + "\\n" + $F{note}',
  '$F{quantity} + " x " + $F{price} + " at " + $F{rate}',
  '$F{isPaid}.booleanValue() ? "Paid" : "Open"',
  '$F{name}.length() > 8 ? $F{name}.substring(0, 8) + "..." : $F{name}',
  'new SimpleDateFormat("dd.MM.yy").format($F{booked})',
  '"Due " + $F{due}',
  'new DecimalFormat("#,##0.00").format($F{price} == null ? BigDecimal.ZERO : $F{price})',
  'String.valueOf($V{REPORT_COUNT}) + "."',
];
const NUMBERS = [
  ['$F{price}', 'java.math.BigDecimal'],
  ['$F{price}.divide(new BigDecimal("3"), 2, BigDecimal.ROUND_HALF_UP)', 'java.math.BigDecimal'],
  ['$V{total}', 'java.math.BigDecimal'],
  ['$F{quantity}', 'java.lang.Integer'],
  ['$F{serial}', 'java.lang.Long'],
  ['new Double($F{rate}.doubleValue() * $F{quantity}.intValue())', 'java.lang.Double'],
] as const;
const CONDITIONS = [
  '$F{isPaid}',
  'new Boolean($F{note} != null)',
  'Boolean.valueOf($V{REPORT_COUNT}.intValue() % 2 == 0)',
  'new Boolean($F{price} != null && $F{price}.compareTo(new BigDecimal(5000)) > 0)',
  'new Boolean($V{PAGE_NUMBER}.intValue() == 1)',
];

export const text = (source: string): Shown => ({ source, className: 'java.lang.String' });

export function amount(dice: Dice, source: string, className = 'java.math.BigDecimal'): Shown {
  return { source, className, pattern: dice.pick(...NUMBER_PATTERNS) };
}

export function rowValue(dice: Dice): Shown {
  if (dice.chance(55)) return { ...text(dice.pick(...TEXTS)), pattern: dice.maybe(10, '', '#,##0.00') };
  if (dice.chance(70)) return amount(dice, ...dice.pick<readonly [string, string]>(...NUMBERS));
  return {
    source: dice.pick('$F{due}', '$F{booked}'),
    className: 'java.util.Date',
    pattern: dice.pick(...DATE_PATTERNS),
  };
}

export function condition(dice: Dice, percent: number): string | undefined {
  return dice.maybe(percent, ...CONDITIONS);
}
