import type { Dice } from './dice.js';
import { textOf, xml, type Xml } from './xml.js';

export const FIELDS = {
  category: 'java.lang.String',
  name: 'java.lang.String',
  note: 'java.lang.String',
  quantity: 'java.lang.Integer',
  serial: 'java.lang.Long',
  price: 'java.math.BigDecimal',
  rate: 'java.lang.Double',
  due: 'java.util.Date',
  booked: 'java.sql.Timestamp',
  isPaid: 'java.lang.Boolean',
};

const WORDS = (
  'offset paper ink plate coated matte gloss carton pallet freight invoice delivery proof varnish binding A4 90g/m² ' +
  'Müller café São Kraków (urgent) 12.5% No.7 e-mail two-colour self-adhesive & of the per, incl. orders@example.com'
).split(' ');

export function words(dice: Dice, least: number, most: number): string {
  return dice.times(least, most, () => dice.pick(...WORDS)).join(' ');
}

function note(dice: Dice): string | null {
  if (dice.chance(20)) return dice.pick(null, '', ' ');
  const paragraphs = dice.times(1, dice.pick(1, 1, 1, 3), () => words(dice, 1, dice.pick(4, 12, 30)));
  return paragraphs.join(dice.pick('\n', '\n', '\r\n', '\n\n')) + dice.pick('', '', '', ' ', '\n');
}

export function randomRows(dice: Dice, count: number): object[] {
  let category = words(dice, 1, 2);
  return Array.from({ length: count }, () => {
    if (dice.chance(20)) category = words(dice, 1, 2);
    const instant = new Date(Date.UTC(2026, 0, dice.between(1, 365), 0, dice.between(0, 1439))).toISOString();
    return {
      category,
      name: words(dice, 1, 4),
      note: note(dice),
      quantity: dice.between(0, 120),
      serial: dice.between(1, 2 ** 40),
      price: dice.chance(8) ? null : (dice.between(-5000, 2_000_000) / 100).toFixed(2),
      rate: dice.between(0, 2500) / 1000,
      due: dice.chance(8) ? null : instant.slice(0, 10),
      booked: instant,
      isPaid: dice.chance(50),
    };
  });
}

/** The fields, and a total for the report and for each group. */
export function declarations(dice: Dice, groups: readonly string[]): Xml[] {
  const total = (name: string, resetType: string, resetGroup?: string) =>
    xml(
      'variable',
      {
        name,
        class: FIELDS.price,
        resetType,
        resetGroup,
        calculation: dice.pick('Sum', 'Sum', 'Sum', 'Sum', 'Count', 'First', 'Lowest', 'Highest', 'Average'),
      },
      textOf(
        'variableExpression',
        dice.pick('$F{price}', '$F{price}.multiply(new BigDecimal($F{quantity}.intValue()))'),
      ),
    );
  return [
    ...Object.entries(FIELDS).map(([name, className]) => xml('field', { name, class: className })),
    ...(dice.chance(8) ? [xml('sortField', { name: dice.pick('category', 'name', 'due') })] : []),
    total('total', dice.pick('Report', 'Report', 'Report', 'Page', 'Column')),
    ...groups.map((group) => total(`${group}Total`, 'Group', group)),
  ];
}
