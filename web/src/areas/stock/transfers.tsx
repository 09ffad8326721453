import { useTranslation } from 'react-i18next';
import type { Row, Schemas } from '../../api/client.js';
import { Panel } from '../../kit/page.js';
import { RowsTable } from '../../kit/table/rows-table.js';
import { FlowList } from '../flows/flow-list.js';
import { linkTo, quantityIn } from '../flows/names.js';
import { NextActions } from '../flows/next-actions.js';
import { useCreating, useSteps } from '../flows/use-steps.js';
import { WithRecord } from '../flows/with-record.js';
import { DOCUMENT_VIEWS, StockDocumentPage } from './stock-document.js';

type Transfer = Schemas['Transfer'];

const ENTITY = 'StockTransfer';
const PATH = '/warehousing/transfers';
const FORM = { fields: ['fromLocationCode', 'toLocationCode', 'date', 'note', 'lines'], size: 'xl' };

export function useNewTransfer(initial: Row) {
  return useCreating(ENTITY)({ ...FORM, initial, rank: 'next' });
}

export function TransferList() {
  const { t } = useTranslation();
  const create = useNewTransfer({ lines: [{}] });
  return (
    <FlowList
      path={PATH}
      hint={t('stock.empty.transfers')}
      views={DOCUMENT_VIEWS}
      columns={['code', 'date', 'fromLocationCode', 'toLocationCode', 'status', 'note']}
      actions={<NextActions actions={[create]} />}
    />
  );
}

export function TransferScreen() {
  return <WithRecord<Transfer> path={PATH}>{(transfer) => <TransferPage transfer={transfer} />}</WithRecord>;
}

function TransferPage({ transfer }: { transfer: Transfer }) {
  const { t } = useTranslation();
  const { editing } = useSteps(ENTITY, transfer);
  return (
    <StockDocumentPage
      entity={ENTITY}
      document={transfer}
      facts={[linkTo('Location', 'fromLocationCode'), linkTo('Location', 'toLocationCode')]}
      edit={editing({ ...FORM, when: transfer.status === 'DRAFT' })}
    >
      <Panel title={t('field.lines')} padding={0}>
        <RowsTable
          label={t('field.lines')}
          rows={transfer.lines}
          columns={[linkTo('Item', 'itemCode'), quantityIn('quantity')]}
        />
      </Panel>
    </StockDocumentPage>
  );
}
