import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useCan } from '../../account/account.js';
import type { RecordPartProps } from '../../frame/area.js';
import { PartList } from '../flows/part-list.js';
import { summaryColumns } from './order-columns.js';
import { SIDES } from './sides.js';

export function PartnerOrders({ record }: RecordPartProps) {
  const { t } = useTranslation();
  const can = useCan();
  const query = { partnerCode: String(record.code) };
  return SIDES.filter(
    ({ partnerType, permissions }) => [partnerType, 'BOTH'].includes(String(record.type)) && can(`${permissions}.read`),
  ).map(({ entity, path, permissions }) => (
    <PartList
      key={path}
      {...{ path, query }}
      title={t(`orders.of-partner.${entity}`)}
      columns={[{ name: 'code', label: t('field.number') }, ...summaryColumns()]}
      rowLink={({ id }) => `${path}/${String(id)}`}
      actions={
        can(`${permissions}.create`) &&
        !record.archived && (
          <Button
            variant="subtle"
            size="compact-sm"
            component={Link}
            to={`${path}/new?${new URLSearchParams(query).toString()}`}
            leftSection={<IconPlus size={14} />}
          >
            {t(`orders.new.${entity}`)}
          </Button>
        )
      }
    />
  ));
}
