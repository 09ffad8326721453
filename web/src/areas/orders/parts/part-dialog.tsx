import { Decimal } from 'decimal.js';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError } from '../../../api/api-error.js';
import type { Row, Schemas } from '../../../api/client.js';
import { RouteDialog } from '../../flows/route-dialog.js';
import { useFullestLocation } from '../../flows/use-on-hand.js';
import { stepWords } from '../../flows/use-steps.js';
import type { useUsualLocation } from '../../flows/use-usual-location.js';
import { SALES, type Order, type Side } from '../sides.js';
import { PartLines, type Quantities } from './part-lines.js';

type Step = keyof Schemas['Remaining'];

const FIELDS: Record<Step, string[]> = {
  deliver: ['locationCode', 'date', 'reference', 'note'],
  return: ['locationCode', 'date', 'reference', 'note'],
  invoice: ['date', 'dueDate', 'reference', 'note'],
  credit: ['date', 'reference', 'note'],
};

interface PartDialogProps {
  readonly side: Side;
  readonly order: Order;
  readonly step: Step;
  readonly left: readonly Schemas['Remainder'][];
  readonly location: ReturnType<typeof useUsualLocation>;
  readonly onClose: () => void;
}

/** Asks how much of each line to deliver, invoice, return or credit. */
export function PartDialog({ side, order, step, left, location, onClose }: PartDialogProps) {
  const { t } = useTranslation();
  const verb = side.verbs[step];
  const { label, hint, done } = stepWords(side.entity, verb);
  const [typed, setTyped] = useState<Quantities>({});
  const quantities: Quantities = { ...Object.fromEntries(left.map(({ lineNo, usual }) => [lineNo, usual])), ...typed };
  const lines = left
    .map(({ lineNo }) => ({ lineNo, quantity: quantities[lineNo] ?? '0' }))
    .filter(({ quantity }) => !new Decimal(quantity).isZero());
  const hasGoods = order.lines.some(({ itemType }) => itemType === 'GOOD');
  const fields = FIELDS[step].filter((name) => name !== 'locationCode' || hasGoods);
  const takesStock = hasGoods && step === (side === SALES ? 'deliver' : 'return');
  const fullest = useFullestLocation(takesStock ? order.lines.map(({ itemCode }) => itemCode) : []);

  function prepare(body: Row): Row {
    if (lines.length === 0) throw new ApiError(400, { message: t('orders.part.nothing') });
    const negative = lines.some(({ quantity }) => new Decimal(quantity).isNegative());
    if (negative) throw new ApiError(400, { message: t('orders.part.negative') });
    return { ...body, lines };
  }
  return (
    <RouteDialog
      {...{ fields, done, prepare, onClose }}
      route={`${side.path}/{id}/${verb}`}
      record={order}
      entity={`${side.entity}.${verb}`}
      title={`${label} · ${order.code}`}
      intro={hint}
      action={label}
      size={760}
      required={['locationCode']}
      initial={{ locationCode: fullest ?? location.code }}
      onSuccess={({ delivery }) =>
        location.remember((delivery as Schemas['Delivery'] | undefined)?.lines.find((line) => line.locationCode) ?? {})
      }
    >
      {({ locationCode }) => (
        <PartLines
          {...{ order, left, quantities }}
          source={takesStock ? { locationCode: locationCode as string | undefined } : undefined}
          onChange={(changes) => setTyped({ ...typed, ...changes })}
        />
      )}
    </RouteDialog>
  );
}
