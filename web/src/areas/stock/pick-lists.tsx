import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client.js';
import { Panel } from '../../kit/page.js';
import { LinkedDocuments } from '../../kit/record/linked-documents.js';
import { RowsTable } from '../../kit/table/rows-table.js';
import { FlowList } from '../flows/flow-list.js';
import { linkTo, quantityIn } from '../flows/names.js';
import { NextActions } from '../flows/next-actions.js';
import { useRelated } from '../flows/use-related.js';
import { useCreating } from '../flows/use-steps.js';
import { WithRecord } from '../flows/with-record.js';
import { DOCUMENT_VIEWS, StockDocumentPage } from './stock-document.js';

type PickList = Schemas['PickList'];

const PATH = '/warehousing/pick-lists';

export function PickLists() {
  const { t } = useTranslation();
  const create = useCreating('PickList')({
    rank: 'next',
    intro: t('stock.empty.pick-lists'),
    fields: ['salesOrderCode', 'fromLocationCode', 'toLocationCode', 'note', 'lines'],
    offers: { salesOrderCode: { status: ['CONFIRMED', 'PARTLY_SHIPPED'] } },
    size: 'xl',
  });
  return (
    <FlowList
      path={PATH}
      hint={t('stock.empty.pick-lists')}
      views={DOCUMENT_VIEWS}
      columns={['code', 'salesOrderCode', 'toLocationCode', 'date', 'status']}
      actions={<NextActions actions={[create]} />}
    />
  );
}

export function PickListScreen() {
  return <WithRecord<PickList> path={PATH}>{(list) => <PickListPage list={list} />}</WithRecord>;
}

function PickListPage({ list }: { list: PickList }) {
  const { t } = useTranslation();
  const orders = useRelated('SalesOrder', { code: list.salesOrderCode });
  return (
    <StockDocumentPage
      entity="PickList"
      document={list}
      facts={[linkTo('SalesOrder', 'salesOrderCode'), linkTo('Location', 'toLocationCode')]}
      side={<LinkedDocuments documents={orders} />}
    >
      <Panel title={t('field.lines')} padding={0}>
        <RowsTable
          label={t('field.lines')}
          rows={list.lines}
          columns={[linkTo('Location', 'locationCode'), linkTo('Item', 'itemCode'), quantityIn('quantity')]}
        />
      </Panel>
    </StockDocumentPage>
  );
}
