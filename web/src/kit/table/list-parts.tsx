import { Button, Pagination } from '@mantine/core';
import { IconSearchOff } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Empty } from '../states.js';
import classes from './table.module.css';
import type { ListState } from './use-list-state.js';

export function ListFooter({ state, pageSize, total }: { state: ListState; pageSize: number; total: number }) {
  const { t } = useTranslation();
  const offset = (state.page - 1) * pageSize;
  return (
    <div className={classes.footer}>
      <span role="status">
        {t('table.range', { first: offset + 1, last: Math.min(offset + pageSize, total), total })}
      </span>
      <Pagination
        size="sm"
        hideWithOnePage
        total={Math.ceil(total / pageSize)}
        value={state.page}
        onChange={(page) => state.change({ page: String(page) })}
        getControlProps={(control) => ({ 'aria-label': t(`action.${control}`) })}
      />
    </div>
  );
}

export function NoMatch({ onShowAll }: { onShowAll: () => void }) {
  const { t } = useTranslation();
  const showAll = (
    <Button variant="default" onClick={onShowAll}>
      {t('table.show-all')}
    </Button>
  );
  return <Empty icon={IconSearchOff} title={t('table.no-match')} action={showAll} />;
}
