import { Divider, Group, Text, Title } from '@mantine/core';
import { useEffect, useRef, type KeyboardEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { controlOf } from '../../../kit/form/default-layout.js';
import { DraftPanel } from '../../../kit/form/record-form.js';
import { useReasons } from '../../../kit/form/refusal.js';
import { SchemaForm } from '../../../kit/form/schema-form.js';
import type { useDraft } from '../../../kit/form/use-draft.js';
import { ErrorAlert } from '../../../kit/states.js';
import type { Schema } from '../../../metadata/schema.js';
import { enter } from '../../flows/grid-keys.js';
import type { Side } from '../sides.js';
import { Totals } from '../totals.js';
import type { DraftLine } from './draft-lines.js';
import { LineGrid } from './line-grid.js';
import { usePreview } from './use-preview.js';

const HEAD = [
  'partnerCode',
  'date',
  'deliveryDate',
  'validUntil',
  'reference',
  'code',
  'currencyCode',
  'pricesIncludeTax',
  'note',
];

interface OrderFormProps {
  readonly side: Side;
  readonly schema: Schema;
  readonly draft: ReturnType<typeof useDraft>;
  readonly action?: string;
}

export function OrderForm({ side, schema, draft, action }: OrderFormProps) {
  const { t } = useTranslation();
  const { data, error, setData } = draft;
  const lines = (data.lines ?? []) as DraftLine[];
  const preview = usePreview(side, data);
  const reasons = useReasons(error, data);
  const head = useRef<HTMLDivElement>(null);
  const grid = useRef<HTMLTableElement>(null);
  useEffect(() => enter(head.current), []);
  useEffect(() => {
    if (error && !head.current?.querySelector('[aria-invalid=true]'))
      grid.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error]);

  /** An order without lines cannot be saved, so Enter leads on to them. */
  function goToLines(event: KeyboardEvent) {
    const isInput = event.target instanceof HTMLInputElement && !event.nativeEvent.isComposing;
    if (event.key !== 'Enter' || !isInput || lines.length > 0) return;
    event.preventDefault();
    queueMicrotask(() => enter(grid.current));
  }
  const placeholders: Record<string, string | undefined> = {
    date: t('orders.today'),
    code: t('orders.next-number'),
    currencyCode: preview.sums?.currencyCode,
  };
  const controls = HEAD.map((name) => ({ ...controlOf(name), options: { placeholder: placeholders[name] } }));
  const layout = { type: 'VerticalLayout', options: { grid: true }, elements: [...controls, controlOf('ext')] };
  return (
    <DraftPanel draft={draft} action={action}>
      <div ref={head} onKeyDown={goToLines}>
        <SchemaForm {...{ schema, data, error }} uiSchema={layout} scope={side.entity} onChange={setData} />
      </div>
      <Divider />
      <Title order={2} fz="sm" mb={-8}>
        {t('field.lines')}
      </Title>
      <LineGrid
        ref={grid}
        lines={lines}
        priced={preview.lines}
        problems={{ ...preview.problems, ...Object.fromEntries(reasons) }}
        onChange={(changed) => setData({ ...data, lines: changed })}
      />
      {!error && <ErrorAlert error={preview.error} />}
      <Group align="start" wrap="nowrap">
        <Text size="xs" c="dimmed" maw={460} flex={1}>
          {t(data.partnerCode ? 'orders.grid.hint' : `orders.grid.no-partner.${side.entity}`)}
        </Text>
        <Totals sums={preview.sums} isStale={preview.isStale} />
      </Group>
    </DraftPanel>
  );
}
