import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import type { Row } from '../../api/client.js';
import type { RecordPartProps } from '../../frame/area.js';
import { useFormat } from '../../i18n/use-format.js';
import type { Column } from '../../kit/table/rows-table.js';
import { FlowList } from '../flows/flow-list.js';
import { linkTo, nameOf } from '../flows/names.js';
import { PartList } from '../flows/part-list.js';
import { useCreating } from '../flows/use-steps.js';

const PATH = '/catalog/prices';
const FIELDS = ['itemCode', 'partnerCode', 'kind', 'unitPrice', 'currencyCode', 'minQuantity', 'validFrom', 'validTo'];

function UnitPrice({ price }: { price: Row }) {
  return <span className="figures">{useFormat().money(String(price.unitPrice), String(price.currencyCode))}</span>;
}

const TERMS: Column<Row>[] = [
  { name: 'minQuantity', kind: 'decimal' },
  { name: 'unitPrice', kind: 'money', render: (price) => <UnitPrice price={price} /> },
  { name: 'validFrom', kind: 'day' },
  { name: 'validTo', kind: 'day' },
];

export function PriceList() {
  const { t } = useTranslation();
  return (
    <FlowList
      path={PATH}
      hint={t('master-data.prices.hint')}
      views={{ all: {}, selling: { kind: 'SALES' }, buying: { kind: 'PURCHASE' } }}
      columns={['itemCode', nameOf('Item', 'itemCode'), 'kind', linkTo('Partner', 'partnerCode'), ...TERMS]}
    />
  );
}

/** The prices of an item, or those agreed with a partner. */
export function Prices({ entity, record }: RecordPartProps) {
  const { t } = useTranslation();
  const can = useCan();
  const [isAdding, setAdding] = useState(false);
  const isItem = entity === 'Item';
  const query = { [isItem ? 'itemCode' : 'partnerCode']: String(record.code) };
  const create = useCreating('Price')({
    fields: FIELDS,
    intro: t('master-data.prices.hint'),
    initial: { ...query, kind: record.type === 'SUPPLIER' ? 'PURCHASE' : 'SALES' },
    onSuccess: undefined,
  });
  const add = can(create.permission) && !record.archived && (
    <Button variant="subtle" size="compact-sm" leftSection={<IconPlus size={14} />} onClick={() => setAdding(true)}>
      {t('master-data.prices.add')}
    </Button>
  );
  return (
    <>
      <PartList
        title={t('master-data.prices')}
        path={PATH}
        query={query}
        columns={[
          { name: 'kind', kind: 'choice' },
          isItem ? linkTo('Partner', 'partnerCode') : linkTo('Item', 'itemCode'),
          ...TERMS,
        ]}
        rowLink={({ id }) => `${PATH}/${String(id)}`}
        actions={add}
      />
      <Suspense>{isAdding && create.dialog?.(() => setAdding(false))}</Suspense>
    </>
  );
}
