import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { requestPage, type Schemas } from '../../api/client.js';
import { useFormat } from '../../i18n/use-format.js';
import { useReadableEntity } from '../../kit/fields/use-references.js';
import { LinkedDocuments } from '../../kit/record/linked-documents.js';
import { useRelated } from '../flows/use-related.js';
import { SALES, type Order, type Side } from './sides.js';

const MAX_PAGE = 1000;

export function OrderDocuments({ side, order }: { side: Side; order: Order }) {
  const { t } = useTranslation();
  const format = useFormat();
  const { entity } = side.deliveries;
  const invoicePath = useReadableEntity('Invoice')?.path;
  const url = `${side.path}/${order.id}/invoices`;
  const { data } = useQuery({
    queryKey: ['related', url],
    queryFn: () => requestPage<Schemas['InvoiceSummary']>(url, { query: { limit: MAX_PAGE } }),
  });
  const invoices = (data?.rows ?? []).map(({ id, number, kind, total, currencyCode, status }) => ({
    path: invoicePath && `${invoicePath}/${id}`,
    label: number,
    detail: `${t(`orders.document.${kind}`)} · ${format.money(total, currencyCode)}`,
    status,
  }));
  const [salesCode, purchaseCode] = side === SALES ? [order.code] : [undefined, order.code];
  const documents = [
    ...useRelated(entity, { orderId: order.id }, ({ kind }) =>
      t(kind === 'RETURN' ? 'value.RETURN' : `entity.${entity}`),
    ),
    ...invoices,
    ...useRelated('PickList', { salesOrderCode: salesCode }),
    ...useRelated('WorkOrder', { sourceSalesOrderCode: salesCode }),
    ...useRelated('Inspection', { sourceType: side.entity, sourceCode: purchaseCode }),
  ];
  return <LinkedDocuments documents={documents} />;
}
