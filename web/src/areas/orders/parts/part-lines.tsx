import { Button, Group, Text } from '@mantine/core';
import { Decimal } from 'decimal.js';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../../api/client.js';
import { DecimalInput } from '../../../kit/fields/number-inputs.js';
import { moveInGrid } from '../../flows/grid-keys.js';
import classes from '../../flows/grid.module.css';
import { Quantity } from '../../flows/names.js';
import { useOnHand } from '../../flows/use-on-hand.js';
import { useReferencedRecord } from '../../../kit/fields/use-references.js';
import type { Order, OrderLine } from '../sides.js';

/** By line number. */
export type Quantities = Readonly<Record<number, string | undefined>>;

interface PartLinesProps {
  readonly order: Order;
  readonly left: readonly Schemas['Remainder'][];
  readonly quantities: Quantities;
  /** Given if goods leave. Their stock is then shown: at this location, or at all until one is chosen. */
  readonly source?: { readonly locationCode?: string };
  readonly onChange: (changes: Quantities) => void;
}

export function PartLines({ order, left, quantities, source, onChange }: PartLinesProps) {
  const { t } = useTranslation();
  const onHand = useOnHand(order.lines.map(({ itemCode }) => itemCode));
  const showsStock = source !== undefined && onHand !== undefined;
  const lines = new Map(order.lines.map((line) => [line.lineNo, line]));
  const setAll = (quantityOf: (most: string) => string | undefined) =>
    onChange(Object.fromEntries(left.map(({ lineNo, most }) => [lineNo, quantityOf(most)])));
  return (
    <div className={classes.scroller} style={{ marginTop: '1rem' }}>
      <table className={classes.grid} aria-label={t('field.lines')} onKeyDown={moveInGrid}>
        <thead>
          <tr>
            <th>{t('field.itemCode')}</th>
            {showsStock && <th data-numeric>{t('flow.on-hand')}</th>}
            <th data-numeric>{t('orders.part.left')}</th>
            <th data-numeric style={{ width: '10rem' }}>
              {t('field.quantity')}
            </th>
          </tr>
        </thead>
        <tbody>
          {left.map(({ lineNo, most }) => {
            const line = lines.get(lineNo)!;
            const quantity = new Decimal(quantities[lineNo] ?? 0);
            return (
              <tr key={lineNo}>
                <td data-text>
                  <Text span inherit fw={600} mr={6}>
                    {line.itemCode}
                  </Text>{' '}
                  {line.description}
                </td>
                {showsStock && (
                  <td data-text data-numeric>
                    {line.itemType === 'GOOD' && (
                      <Stock {...{ line, quantity }} stock={onHand(line.itemCode, source.locationCode)} />
                    )}
                  </td>
                )}
                <td data-text data-numeric>
                  <Quantity value={most} unit={line.uomCode} />
                </td>
                <td data-cell="quantity" data-stop style={{ paddingLeft: '1rem' }}>
                  <DecimalInput
                    aria-label={t('flow.cell', { field: t('field.quantity'), line: lineNo })}
                    value={quantities[lineNo]}
                    error={quantity.isNegative() || quantity.gt(most)}
                    onChange={(value) => onChange({ [lineNo]: value })}
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <Group justify="end" gap={4} mt={4}>
        <Button variant="subtle" size="compact-xs" onClick={() => setAll(() => undefined)}>
          {t('orders.part.none')}
        </Button>
        <Button variant="subtle" size="compact-xs" onClick={() => setAll((most) => most)}>
          {t('orders.part.all')}
        </Button>
      </Group>
    </div>
  );
}

/** Stock is counted in the item's base unit, which need not be the line's. */
function Stock({ line, quantity, stock }: { line: OrderLine; quantity: Decimal; stock: Decimal }) {
  const item = useReferencedRecord({ entity: 'Item', by: 'code' }, line.itemCode);
  const isShort = quantity.times(line.baseQuantity).gt(stock.times(line.quantity));
  return (
    <Text span inherit c={isShort ? 'red' : undefined} fw={isShort ? 600 : undefined}>
      <Quantity value={stock.toFixed()} unit={item?.baseUomCode} />
    </Text>
  );
}
