import { Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Query } from '../../../api/client.js';
import { MenuPage } from '../../../kit/menu-page.js';
import { Panel } from '../../../kit/page.js';
import { Loaded } from '../../../kit/states.js';
import { ExportMenu } from '../../../kit/table/table-menus.js';
import { PrintButton } from './print-button.js';

interface StatementPageProps<Data> {
  /** Of its route and of its report, both below `finance/`. */
  readonly name: string;
  readonly days: Query;
  readonly currencyCode?: string;
  readonly bar: ReactNode;
  readonly query: UseQueryResult<Data>;
  readonly children: (data: Data) => ReactNode;
}

export function StatementPage<Data>({ name, days, currencyCode, bar, query, children }: StatementPageProps<Data>) {
  const { t } = useTranslation();
  const actions = (
    <>
      <ExportMenu path={`/finance/${name}`} query={days} />
      <PrintButton report={name} parameters={days} />
    </>
  );
  return (
    <MenuPage
      actions={actions}
      badge={
        currencyCode && (
          <Text size="sm" c="dimmed">
            {t('finance.amounts-in', { currencyCode })}
          </Text>
        )
      }
    >
      {bar}
      {query.data === undefined ? (
        <Panel>
          <Loaded query={query}>{children}</Loaded>
        </Panel>
      ) : (
        children(query.data)
      )}
    </MenuPage>
  );
}
