import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client.js';
import type { Fact } from '../../kit/fields/facts.js';
import { RecordPage } from '../../kit/record/record-page.js';
import { Details } from '../flows/details.js';
import { MovementsPanel } from '../flows/movements-panel.js';
import { NextActions, type NextAction } from '../flows/next-actions.js';
import { useSteps } from '../flows/use-steps.js';

type StockDocument = Pick<Schemas['Transfer'], 'id' | 'version' | 'code' | 'status' | 'date' | 'note'>;

export const DOCUMENT_VIEWS = { all: {}, drafts: { status: 'DRAFT' }, confirmed: { status: 'CONFIRMED' } };

interface StockDocumentPageProps {
  readonly entity: 'StockTransfer' | 'StockCount' | 'PickList';
  readonly document: StockDocument;
  readonly facts: readonly Fact<object>[];
  readonly edit?: NextAction;
  /** Whether a draft may be confirmed as it is stored. */
  readonly isReady?: boolean;
  readonly side?: ReactNode;
  /** Its lines. */
  readonly children: ReactNode;
}

/** What transfers, counts and pick lists share: drafted, confirmed into the ledger, and cancelled by reversal. */
export function StockDocumentPage(props: StockDocumentPageProps) {
  const { entity, document, facts, edit, isReady = true, side, children } = props;
  const { asking } = useSteps(entity, document);
  const { status, code } = document;
  const actions = [
    ...(edit ? [edit] : []),
    asking('confirm', { when: status === 'DRAFT' && isReady, rank: 'next' }),
    asking('cancel', { when: status !== 'CANCELLED', rank: 'rare', tone: 'danger' }),
  ];
  return (
    <RecordPage
      entity={entity}
      record={document}

      actions={<NextActions actions={actions} />}
      side={side}
    >
      <Details
        entity={entity}
        record={document}
        fields={[...facts, { name: 'date', kind: 'day' }, { name: 'createdAt', kind: 'instant' }]}
      />
      {children}
      <MovementsPanel entity={entity} code={code} />
    </RecordPage>
  );
}
