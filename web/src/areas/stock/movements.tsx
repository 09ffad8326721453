import { Group } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Row, Schemas } from '../../api/client.js';
import { valueLabel } from '../../i18n/labels.js';
import { LinkedDocuments } from '../../kit/record/linked-documents.js';
import { RecordPage } from '../../kit/record/record-page.js';
import { StatusBadge } from '../../kit/status-badge.js';
import { Details } from '../flows/details.js';
import { FlowList } from '../flows/flow-list.js';
import { MOVEMENTS, signedQuantity } from '../flows/movements-panel.js';
import { actorIn, captionOf, linkTo, linkToSource } from '../flows/names.js';
import { NextActions } from '../flows/next-actions.js';
import { useRelated } from '../flows/use-related.js';
import { useCreating, useSteps } from '../flows/use-steps.js';
import { WithRecord } from '../flows/with-record.js';
import { StockActions } from './stock-actions.js';

type Movement = Schemas['LedgerMovement'];

const ENTITY = 'StockMovement';
const INSPECTABLE = ['RECEIPT', 'PURCHASE_RECEIPT', 'PRODUCTION_OUTPUT'];

function Reversal({ movement }: { movement: Row }) {
  if (movement.reversed) return <StatusBadge status="REVERSED" />;
  return movement.reversalOf ? <StatusBadge status="REVERSAL" /> : null;
}

export function MovementList() {
  const { t } = useTranslation();
  const reason = (movement: Row) => (
    <Group gap={6} wrap="nowrap">
      {valueLabel(String(movement.reason), 'reason')}
      <Reversal movement={movement} />
    </Group>
  );
  return (
    <FlowList
      path={MOVEMENTS}
      hint={t('stock.empty')}
      views={{ all: {}, incoming: { direction: 'IN' }, outgoing: { direction: 'OUT' } }}
      columns={[
        'date',
        { name: 'reason', render: reason },
        captionOf('Item', 'itemCode'),
        'locationCode',
        signedQuantity(),
        'value',
        { name: 'referenceCode', label: t('flow.source') },
      ]}
      actions={<StockActions />}
    />
  );
}

export function MovementScreen() {
  return <WithRecord<Movement> path={MOVEMENTS}>{(movement) => <MovementPage movement={movement} />}</WithRecord>;
}

function MovementPage({ movement }: { movement: Movement }) {
  const { t } = useTranslation();
  const { id, reason, itemCode, referenceType, referenceCode, reversed, reversalOf } = movement;
  const { asking } = useSteps(ENTITY, movement);
  const inspection = useCreating('Inspection');
  const stands = !reversed && !reversalOf;
  const undone = reversalOf ? [{ path: `${MOVEMENTS}/${reversalOf}`, label: t('stock.undone-movement') }] : [];
  const documents = [
    ...undone,
    ...useRelated(referenceType ?? '', { code: referenceCode }),
    ...useRelated('Inspection', { movementId: id }),
  ];
  const actions = [
    inspection({
      label: t('flow.inspect'),
      when: stands && INSPECTABLE.includes(reason),
      fields: ['note'],
      fixed: { movementId: id },
    }),
    asking('reverse', { when: stands && !referenceType, tone: 'danger' }),
  ];
  const label = (name: string) => t(`field.${ENTITY}.${name}`);
  return (
    <RecordPage
      entity={ENTITY}
      record={movement}
      title={`${valueLabel(reason, 'reason')} · ${itemCode}`}
      state={<Reversal movement={movement} />}
      actions={<NextActions actions={actions} />}
      side={<LinkedDocuments documents={documents} />}
    >
      <Details<Movement>
        entity={ENTITY}
        record={movement}
        fields={[
          linkTo('Item', 'itemCode'),
          linkTo('Location', 'locationCode'),
          { name: 'date', kind: 'day' },
          signedQuantity(),
          { name: 'unitCost', kind: 'money' },
          { name: 'value', kind: 'money', label: label('value') },
          { name: 'postedValue', kind: 'money', label: label('postedValue') },
          linkToSource('referenceType', 'referenceCode'),
          actorIn('createdBy', label('createdBy')),
          { name: 'createdAt', kind: 'instant' },
        ]}
      />
    </RecordPage>
  );
}
