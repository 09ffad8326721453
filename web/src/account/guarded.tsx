import { IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Page, Panel } from '../kit/page.js';
import { Empty } from '../kit/states.js';
import { useCan } from './account.js';

/** A screen, or in its place the permission that it needs. */
export function Guarded({ permission, children }: { permission?: string; children: ReactNode }) {
  const { t } = useTranslation();
  const can = useCan();
  if (can(permission)) return children;
  return (
    <Page title={t('error.forbidden')}>
      <Panel>
        <Empty icon={IconLock} title={t('error.forbidden.title')} hint={t('error.forbidden.hint', { permission })} />
      </Panel>
    </Page>
  );
}
