import { useSuspenseQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate, useNavigate, useSearchParams } from 'react-router';
import { request, type Row } from '../../../api/client.js';
import { patchOf, withoutDescriptions } from '../../../generic/record-schemas.js';
import { bodyOf, withDefaults } from '../../../kit/form/form-data.js';
import { useDraft } from '../../../kit/form/use-draft.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { useWithCustomFields } from '../../../metadata/custom-fields.js';
import { useBodySchema } from '../../../metadata/operations.js';
import { omitFields, pickFields, type Schema } from '../../../metadata/schema.js';
import { WithRecord } from '../../flows/with-record.js';
import { useSide, type Order, type Side } from '../sides.js';
import { OrderForm } from './order-form.js';

/** What a copy takes over. Dates and references belong to the one order. */
const COPIED = ['partnerCode', 'currencyCode', 'pricesIncludeTax', 'note', 'lines', 'ext'];

/** `?partnerCode=` proposes the partner, and `?copyOf=` names an order to start from. */
export function NewOrder() {
  const { t } = useTranslation();
  const side = useSide();
  const [parameters] = useSearchParams();
  const copyOf = parameters.get('copyOf');
  const { data: start } = useSuspenseQuery({
    queryKey: ['start-of-order', side.path, parameters.toString()],
    queryFn: async (): Promise<Row> =>
      copyOf
        ? request('GET', `${side.path}/${encodeURIComponent(copyOf)}`)
        : { partnerCode: parameters.get('partnerCode') },
  });
  return (
    <MenuPage title={t(`orders.new.${side.entity}`)}>
      <NewOrderForm key={side.path} side={side} start={start} />
    </MenuPage>
  );
}

function NewOrderForm({ side, start }: { side: Side; start: Row }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const schema = useOrderSchema(side);
  const [record] = useState(() => withDefaults(schema, draftOf(pickFields(schema, COPIED), start)));
  const draft = useDraft({
    record,
    onSave: (_changes, data) => request<Order>('POST', side.path, { body: bodyOf(schema, data) }),
    done: t('record.created'),
    onSuccess: ({ id }) => void navigate(`${side.path}/${id}`, { replace: true }),
  });
  return <OrderForm {...{ side, schema, draft }} action={t('action.create')} />;
}

export function EditOrder() {
  const side = useSide();
  return <WithRecord<Order> path={side.path}>{(order) => <EditOrderForm side={side} order={order} />}</WithRecord>;
}

function EditOrderForm({ side, order }: { side: Side; order: Order }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const url = `${side.path}/${order.id}`;
  const whole = useOrderSchema(side);
  const schema = useMemo(() => omitFields(whole, ['code']), [whole]);
  const record = useMemo(() => ({ ...draftOf(schema, order), version: order.version }), [schema, order]);
  const draft = useDraft({
    record,
    onSave(changes, data) {
      // The server takes a new currency only with the prices that are meant in it.
      const changed = 'currencyCode' in changes ? { ...changes, lines: data.lines } : changes;
      return request('PATCH', url, { body: { ...patchOf(schema, changed), version: changes.version } });
    },
    done: t('record.saved'),
    onSuccess: () => void navigate(url, { replace: true }),
  });
  if (!order.actions.includes('edit') && !draft.hasChanges) return <Navigate to={url} replace />;
  return (
    <MenuPage title={`${t('action.edit')} · ${order.code}`}>
      <OrderForm {...{ side, schema, draft }} action={t('action.save')} />
    </MenuPage>
  );
}

function useOrderSchema({ path, entity, partnerType }: Side): Schema {
  const body = useBodySchema('POST', path);
  const schema = useMemo(() => {
    const { properties, ...rest } = withoutDescriptions(body);
    const partnerCode = { ...properties?.partnerCode, 'x-filter': { type: [partnerType, 'BOTH'] } };
    return { ...rest, properties: { ...properties, partnerCode } };
  }, [body, partnerType]);
  return useWithCustomFields(schema, entity);
}

/** An answer has numbers where the inputs have decimal strings. */
function draftOf(schema: Schema, order: object): Row {
  const { lines = [], ...head } = bodyOf(schema, order) as { lines?: Row[] };
  const typed = (line: Row) =>
    Object.entries(line)
      .filter(([name, value]) => name !== 'discountPercent' || value !== 0)
      .map(([name, value]) => [name, String(value)] as const);
  return { ...head, lines: lines.map((line) => Object.fromEntries(typed(line))) };
}
