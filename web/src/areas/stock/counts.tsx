import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import { request, type Row, type Schemas } from '../../api/client.js';
import { DraftPanel } from '../../kit/form/record-form.js';
import { useDraft } from '../../kit/form/use-draft.js';
import { FlowList } from '../flows/flow-list.js';
import { captionOf, linkTo } from '../flows/names.js';
import { NextActions } from '../flows/next-actions.js';
import { useCreating } from '../flows/use-steps.js';
import { WithRecord } from '../flows/with-record.js';
import { CountSheet, itemCodesIn, keyOf } from './count-sheet.js';
import { DOCUMENT_VIEWS, StockDocumentPage } from './stock-document.js';

type Count = Schemas['Count'];

const PATH = '/warehousing/counts';

export function CountList() {
  const { t } = useTranslation();
  const hint = t('stock.empty.counts');
  const create = useCreating('StockCount')({ rank: 'next', intro: hint, fields: ['locationCode', 'note'], size: 'md' });
  return (
    <FlowList
      path={PATH}
      hint={hint}
      views={DOCUMENT_VIEWS}
      columns={['code', captionOf('Location', 'locationCode'), 'date', 'status', 'note']}
      actions={<NextActions actions={[create]} />}
    />
  );
}

export function CountScreen() {
  return <WithRecord<Count> path={PATH}>{(count) => <CountPage count={count} />}</WithRecord>;
}

function CountPage({ count }: { count: Count }) {
  const { t } = useTranslation();
  const readOnly = !useCan()('warehousing.count.update') || count.status !== 'DRAFT';
  const { id, version, lines } = count;
  const record = useMemo(
    () => ({ version, ...Object.fromEntries(lines.map((line) => [keyOf(line.itemCode), line.countedQuantity])) }),
    [version, lines],
  );
  // No version is sent: only the lines that were changed are, so several people can count at once.
  const draft = useDraft({
    record,
    onSave: (changes) => request('PATCH', `${PATH}/${id}`, { body: { lines: changedLines(count, changes) } }),
    done: t('record.saved'),
  });
  return (
    <StockDocumentPage
      entity="StockCount"
      document={count}
      facts={[linkTo('Location', 'locationCode')]}
      isReady={!draft.hasChanges && lines.some(({ countedQuantity }) => countedQuantity !== null)}
    >
      <DraftPanel draft={draft} title={t('field.lines')} readOnly={readOnly}>
        <CountSheet {...{ lines, draft, readOnly }} />
      </DraftPanel>
    </StockDocumentPage>
  );
}

/** A line replaces the stored one, so it has to repeat that one's cost. */
function changedLines({ lines }: Count, changes: Row) {
  const costs = new Map(lines.map(({ itemCode, unitCost }) => [itemCode, unitCost]));
  return itemCodesIn(changes).map((itemCode) => ({
    itemCode,
    countedQuantity: changes[keyOf(itemCode)] ?? undefined,
    unitCost: costs.get(itemCode) ?? undefined,
  }));
}
