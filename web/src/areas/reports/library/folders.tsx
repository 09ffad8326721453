import { Text, UnstyledButton } from '@mantine/core';
import { IconBooks, IconFolder } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { request, type Schemas } from '../../../api/client.js';
import { messageAmong } from '../../../i18n/labels.js';
import { Panel } from '../../../kit/page.js';
import { Loaded } from '../../../kit/states.js';
import classes from '../reports.module.css';

interface FoldersProps {
  readonly kind: string;
  readonly chosen: string | undefined;
  readonly onChoose: (folder: string | undefined) => void;
}

/** The core's folders are translated. Users' own keep their names. */
export function folderLabel(path: string): string {
  return messageAmong(`reports.folder.${path}`, `menu.section.${path}`) ?? path.slice(path.lastIndexOf('/') + 1);
}

export function Folders({ kind, chosen, onChoose }: FoldersProps) {
  const { t } = useTranslation();
  const folders = useQuery({
    queryKey: ['report-folders', kind],
    queryFn: () =>
      request<Schemas['LibraryFolder'][]>('GET', '/reports/library/folders', { query: { kind, limit: 1000 } }),
  });
  const entry = (path: string | undefined) => ({
    className: classes.folder,
    style: { '--depth': path ? path.split('/').length - 1 : 0 },
    'aria-current': path === chosen,
    onClick: () => onChoose(path),
  });
  return (
    <Panel padding={6}>
      <Loaded query={folders}>
        {(all) => (
          <nav aria-label={t('reports.folders')} className={classes.folders}>
            <UnstyledButton {...entry(undefined)}>
              <IconBooks size={15} />
              {t('reports.all')}
            </UnstyledButton>
            {all.map(({ path, count }) => (
              <UnstyledButton key={path} {...entry(path)}>
                <IconFolder size={15} />
                {folderLabel(path)}
                <Text span size="xs" c="dimmed" ml="auto">
                  {count}
                </Text>
              </UnstyledButton>
            ))}
          </nav>
        )}
      </Loaded>
    </Panel>
  );
}
