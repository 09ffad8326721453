import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import { request, type Row, type Schemas } from '../../api/client.js';
import { patchOf } from '../../generic/record-schemas.js';
import { changesBetween } from '../../kit/form/form-data.js';
import { DraftPanel } from '../../kit/form/record-form.js';
import { SchemaForm } from '../../kit/form/schema-form.js';
import { useDraft } from '../../kit/form/use-draft.js';
import { LinkedDocuments } from '../../kit/record/linked-documents.js';
import { RecordPage } from '../../kit/record/record-page.js';
import { Details } from '../flows/details.js';
import { MovementsPanel } from '../flows/movements-panel.js';
import { actorIn, linkTo, quantityIn } from '../flows/names.js';
import { NextActions } from '../flows/next-actions.js';
import { useRelated } from '../flows/use-related.js';
import { useSteps } from '../flows/use-steps.js';
import { WithRecord } from '../flows/with-record.js';
import { Findings, FINDINGS_LAYOUT, useFindingsSchema } from './findings.js';

type Inspection = Schemas['Inspection'];

const ENTITY = 'Inspection';
const PATH = '/quality/inspections';
const QUANTITIES = [
  'quantity',
  'rejectedQuantity',
  'heldQuantity',
  'releasedQuantity',
  'scrappedQuantity',
  'returnedQuantity',
] as const;

export function InspectionScreen() {
  return <WithRecord<Inspection> path={PATH}>{(inspection) => <InspectionPage inspection={inspection} />}</WithRecord>;
}

function InspectionPage({ inspection }: { inspection: Inspection }) {
  const { t } = useTranslation();
  const { id, code, status, sourceType, sourceCode, movementId } = inspection;
  const can = useCan();
  const schema = useFindingsSchema();
  const isEditable = status === 'PENDING' && can('quality.inspection.update');
  const draft = useDraft({
    record: inspection,
    onSave: (changes) =>
      request('PATCH', `${PATH}/${id}`, { body: { ...patchOf(schema, changes), version: changes.version } }),
    done: t('record.saved'),
  });
  const arrival = { path: `/inventory/movements/${movementId}`, label: t('entity.StockMovement') };
  const documents = [
    ...useRelated(sourceType ?? '', { code: sourceCode }),
    ...(can('inventory.stock.read') ? [arrival] : []),
  ];
  const findings = patchOf(schema, changesBetween(inspection, draft.data));
  return (
    <RecordPage
      entity={ENTITY}
      record={inspection}
      actions={<InspectionActions {...{ inspection, findings }} onDecided={draft.discard} />}
      side={<LinkedDocuments documents={documents} />}
    >
      <Details<Inspection>
        entity={ENTITY}
        record={isEditable ? { ...inspection, note: null } : inspection}
        fields={[
          linkTo('Item', 'itemCode'),
          linkTo('Location', 'locationCode'),
          ...QUANTITIES.filter((name) => inspection[name] > 0).map(quantityIn),
          linkTo('Location', 'quarantineLocationCode'),
          actorIn('decidedBy'),
          { name: 'decidedAt', kind: 'instant' },
        ]}
      />
      {isEditable ? (
        <DraftPanel draft={draft}>
          <SchemaForm
            schema={schema}
            uiSchema={FINDINGS_LAYOUT}
            scope={ENTITY}
            data={draft.data}
            error={draft.error}
            onChange={draft.setData}
          />
        </DraftPanel>
      ) : (
        <Findings checks={inspection.checks} />
      )}
      <MovementsPanel entity={ENTITY} code={code} />
    </RecordPage>
  );
}

interface InspectionActionsProps {
  readonly inspection: Inspection;
  /** Those that are not saved yet. They are sent with the decision. */
  readonly findings: Row;
  readonly onDecided: () => void;
}

function InspectionActions({ inspection, findings, onDecided }: InspectionActionsProps) {
  const { asking } = useSteps(ENTITY, inspection);
  const { status, quantity, heldQuantity, locationCode } = inspection;
  const deciding = { when: status === 'PENDING', fixed: findings, onSuccess: onDecided };
  const disposing = { when: heldQuantity > 0, initial: { quantity: heldQuantity, toLocationCode: locationCode } };
  const actions = [
    asking('reject', {
      ...deciding,
      tone: 'danger',
      fields: ['quantity', 'locationCode'],
      initial: { quantity, locationCode },
    }),
    asking('approve', { ...deciding, rank: 'next' }),
    asking('scrap', { ...disposing, tone: 'danger', fields: ['quantity', 'note'] }),
    asking('release', { ...disposing, fields: ['quantity', 'toLocationCode', 'note'] }),
    asking('cancel', { when: deciding.when, rank: 'rare', tone: 'danger', onSuccess: onDecided }),
  ];
  return <NextActions actions={actions} />;
}
